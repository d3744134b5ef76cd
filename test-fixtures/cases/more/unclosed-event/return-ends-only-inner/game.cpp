#include "Context.h"

void Frame(Context& context, int n) {
    context.Push("Frame");
    context.Push("Fog");
    if (n == 0) {
        context.Pop();
        context.Pop();
        return;
    }
    context.Pop();
    context.Pop();
}
