#include "Context.h"

#define ZONE(context, name) Zone zone(context, name)
void Pass(Context& context) {
    ZONE(context, "Pass");
    context.Draw(1);
}
