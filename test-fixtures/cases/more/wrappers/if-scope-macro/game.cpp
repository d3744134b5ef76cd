#include "Context.h"

#define WITH_ZONE(context, name) if (Zone zone{ context, name }; true)
void Draw(Context& context, int n) {
    WITH_ZONE(context, "Draw") {
        if (n == 0) return;
        context.Draw(n);
    }
    WITH_ZONE(context, "One") context.Draw(1);
}
