#include "Context.h"

void Frame(Context& context, int n) {
    for (int i = 0; i < n; ++i) {
        context.Push("Setup");
        Zone zone(context, "Item");
        context.Pop(); // expect: overlapping-events
        context.Draw(i);
    }
}
