#include "Context.h"

template <class C> void Blit(C& context, int n) {
    context.Push("Blit"); // expect: unclosed-event
    if (n == 0) return;
    context.Pop();
}
void Frame(Context& context, int n) { Blit(context, n); }
