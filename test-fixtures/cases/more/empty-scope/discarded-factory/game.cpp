#include "Context.h"

static Zone MakeZone(Context& context, const char* name) { return Zone(context, name); }
void Pass(Context& context) {
    auto zone = MakeZone(context, "Pass");
    context.Draw(1);
}
