#include "Context.h"

void Frame(Context& context, int n) {
    for (int i = 0; i < n; ++i) {
        context.Push("Setup");
        context.Pop();
        Zone zone(context, "Item");
        context.Draw(i);
    }
}
