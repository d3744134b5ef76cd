#include "Context.h"

#define STEP(name) context.Push(name)
void A(Context& context) { STEP("A"); context.Pop(); }
#undef STEP
#define STEP(name) puts(name)
void B(Context& context) { STEP("B"); context.Draw(1); }
