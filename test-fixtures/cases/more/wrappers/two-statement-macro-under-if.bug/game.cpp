#include "Context.h"

void Flush();
#define END_PASS(context) Flush(); context.Pop()
void Frame(Context& context, bool on) {
    if (on) context.Push("Pass");
    if (on) END_PASS(context); // expect: unmatched-end
}
