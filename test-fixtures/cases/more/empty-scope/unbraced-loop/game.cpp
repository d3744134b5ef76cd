#include "Context.h"

void Pass(Context& context, int n) {
    for (int i = 0; i < n; ++i)
    {
        Zone zone(context, "Item");
        context.Draw(1);
    }
}
