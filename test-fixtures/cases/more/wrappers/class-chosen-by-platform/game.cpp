#include "Platform.h"

void Draw(List& list, int n) {
    list.Begin("Draw");
    list.End();
}
