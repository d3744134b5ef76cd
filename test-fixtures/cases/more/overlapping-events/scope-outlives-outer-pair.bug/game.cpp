#include "Context.h"

void Frame(Context& context) {
    context.Push("Frame");
    Zone zone(context, "Opaque");
    context.Draw(2);
    context.Pop(); // expect: overlapping-events
}
