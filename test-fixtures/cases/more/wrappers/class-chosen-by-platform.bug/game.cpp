#include "Platform.h"

void Draw(List& list, int n) {
    list.Begin("Draw"); // expect: unclosed-event
    if (n == 0) return;
    list.End();
}
