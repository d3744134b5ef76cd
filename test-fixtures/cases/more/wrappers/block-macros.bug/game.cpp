#include "Context.h"

#define PASS_BEGIN(name) { context.Push(#name);
#define PASS_END context.Pop(); }
void Frame(Context& context, bool skip) {
    PASS_BEGIN(Depth)
        context.Draw(1);
    PASS_END
    PASS_BEGIN(Colour) // expect: unclosed-event
        if (skip) return;
    PASS_END
}
