#include "Context.h"

void Frame(Context& context, int n) {
    context.Push("Frame"); // expect: unclosed-event
    context.Push("Fog"); // expect: unclosed-event
    if (n == 0) return;
    context.Pop();
    context.Pop();
}
