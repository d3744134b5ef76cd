#include "Context.h"

void Frame(Context& context, int n) {
    context.Push("Frame"); // expect: unclosed-event
    context.Push("Fog");
    if (n == 0) {
        context.Pop();
        return;
    }
    context.Pop();
    context.Pop();
}
