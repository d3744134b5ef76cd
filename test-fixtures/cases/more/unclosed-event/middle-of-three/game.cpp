#include "Context.h"

void Frame(Context& context) {
    context.Push("Frame");

    context.Push("Depth");
    context.Draw(1);
    context.Pop();

    context.Push("Opaque");
    context.Draw(2);
    context.Pop();

    context.Push("Sky");
    context.Draw(3);
    context.Pop();

    context.Pop();
}
