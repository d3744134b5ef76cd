#include "Context.h"

void Frame(Context& context, bool fog) {
    context.Push("Frame");
    if (fog) {
        context.Push("Fog"); // expect: unclosed-event
        context.Draw(2);
    }
    context.Pop();
}
