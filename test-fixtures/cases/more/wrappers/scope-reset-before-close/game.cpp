#include "Context.h"

void Draw(Context& context) {
    std::unique_ptr<Zone> zone(new Zone(context, "Draw"));
    context.Draw(1);
    zone.reset();
    context.Close();
}
