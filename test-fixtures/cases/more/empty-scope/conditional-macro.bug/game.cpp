#include "Context.h"

extern bool g_markers;
#define ZONE(context, name) if (g_markers) Zone zone(context, name)
void Draw(Context& context) {
    ZONE(context, "Draw"); // expect: empty-scope
    context.Draw(1);
}
