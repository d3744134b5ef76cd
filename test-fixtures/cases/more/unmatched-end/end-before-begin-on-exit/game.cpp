#include "Context.h"

void Frame(Context& context, int n) {
    if (n == 0) {
        return;
    }
    context.Push("Frame");
    context.Draw(n);
    context.Pop();
}
