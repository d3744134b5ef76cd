#include "Context.h"

#define ZONE(context, name) Zone(context, name)
void Pass(Context& context) {
    ZONE(context, "Pass"); // expect: empty-scope
    context.Draw(1);
}
