#include "Context.h"

#define TIMED(context, name, statement) do { Zone zone(context, name); statement; } while (0)
void Draw(Context& context, bool on) {
    if (on) TIMED(context, "Draw", context.Draw(1));
}
