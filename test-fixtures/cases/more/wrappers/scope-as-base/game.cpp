#include "Context.h"

struct PassZone : Zone {
    using Zone::Zone;
};
void Draw(Context& context) {
    PassZone zone(context, "Draw");
    context.Draw(1);
}
