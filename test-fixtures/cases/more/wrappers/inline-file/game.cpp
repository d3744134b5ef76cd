#include <List.h>

void Draw(List* const list, int n) {
    (*list).Begin("Draw");
    list->End();
}
