#include "Context.h"

void Draw(Context& context) {
    Zone(context, "Draw"), context.Draw(3);
}
