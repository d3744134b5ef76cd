#include "Context.h"

extern bool g_verbose;
void DetailBegin(Context& context, const char* name) {
    if (g_verbose) context.Push(name); // expect: guard-mismatch
}
void DetailEnd(Context& context) {
        context.Pop();
}
void A(Context& context) { DetailBegin(context, "A"); DetailEnd(context); }
