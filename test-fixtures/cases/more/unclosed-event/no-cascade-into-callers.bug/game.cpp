#include "Context.h"

static void Leaky(Context& context, int n) {
    context.Push("Leaky"); // expect: unclosed-event
    if (n == 0) return;
    context.Pop();
}
void A(Context& context) { context.Push("A"); Leaky(context, 1); context.Pop(); }
void B(Context& context, int n) { for (int i = 0; i < n; ++i) Leaky(context, i); }
