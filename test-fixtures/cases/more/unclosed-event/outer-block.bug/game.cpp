#include "Context.h"

void Frame(Context& context) {
    context.Push("Frame"); // expect: unclosed-event
    {
        context.Push("Fog");
        context.Draw(2);
        context.Pop();
    }
}
