#include "Context.h"

void Pass(Context& context, bool on) {
    const Zone& outer = Zone(context, "Outer");
    { Zone empty(context, "Empty"); }
    if (Zone zone(context, "If"); on) context.Draw(1);
    if (on) { Zone braced(context, "Braced"); }
}
