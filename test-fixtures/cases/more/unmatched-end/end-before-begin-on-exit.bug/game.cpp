#include "Context.h"

void Frame(Context& context, int n) {
    if (n == 0) {
        context.Pop(); // expect: unmatched-end
        return;
    }
    context.Push("Frame");
    context.Draw(n);
    context.Pop();
}
