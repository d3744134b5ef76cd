#include "Context.h"

void Frame(Context& context) {
    context.Push("Frame");
    {
        context.Push("Sky");
        context.Draw(1);
        context.Pop();
    }
    context.Pop();
}
