#include "Context.h"

void Frame(Context& context) {
    {
        Zone zone(context, "Setup");
        context.Draw(1);
        context.Push("Draw");
    }
    context.Draw(2);
    context.Pop(); // expect: overlapping-events
}
