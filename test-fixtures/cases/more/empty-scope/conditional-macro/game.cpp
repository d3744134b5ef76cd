#include "Context.h"

extern bool g_markers;
#define ZONE(context, name) std::optional<Zone> zone; if (g_markers) zone.emplace(context, name)
void Draw(Context& context) {
    ZONE(context, "Draw");
    context.Draw(1);
}
