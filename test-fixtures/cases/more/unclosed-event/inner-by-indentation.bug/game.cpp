#include "Context.h"

void Frame(Context& context) {
    context.Push("Frame");
        context.Push("Opaque"); // expect: unclosed-event
            context.Draw(2);
    context.Pop();
}
