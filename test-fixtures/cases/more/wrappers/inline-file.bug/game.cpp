#include <List.h>

void Draw(List* const list, int n) {
    (*list).Begin("Draw"); // expect: unclosed-event
    if (n == 0) return;
    list->End();
}
