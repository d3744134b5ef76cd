#include "Context.h"

template <class C> void Blit(C& context, int n) {
    context.Push("Blit");
    context.Pop();
}
void Frame(Context& context, int n) { Blit(context, n); }
