#include "Context.h"

void Frame(Context& context) {
    context.Push("Frame");
    {
        context.Push("Fog");
        context.Draw(2);
        context.Pop();
    }
    context.Pop();
}
