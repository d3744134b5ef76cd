#include "Context.h"

static Zone MakeZone(Context& context, const char* name) { return Zone(context, name); }
void Pass(Context& context) {
    MakeZone(context, "Pass"); // expect: empty-scope
    context.Draw(1);
}
