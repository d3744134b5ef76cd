#include "Context.h"

#define CAT2(a, b) a##b
#define CAT(a, b) CAT2(a, b)
#define ZONE(context, name) Zone CAT(zone, __COUNTER__)(context, name)
void Draw(Context& context, bool far) {
    ZONE(context, far ? "Far" : "Near");
    context.Draw(1);
}
