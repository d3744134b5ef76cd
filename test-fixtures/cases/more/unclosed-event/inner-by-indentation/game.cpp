#include "Context.h"

void Frame(Context& context) {
    context.Push("Frame");
        context.Push("Opaque");
            context.Draw(2);
        context.Pop();
    context.Pop();
}
