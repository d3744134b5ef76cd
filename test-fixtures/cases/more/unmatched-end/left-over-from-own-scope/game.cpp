#include "Context.h"

void Frame(Context& context) {
    Zone zone(context, "Frame");
    context.Draw(3);
}
