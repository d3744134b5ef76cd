#include "Context.h"

void Pass(Context& context) {
    const Zone zone{ context, "Pass" };
    context.Draw(1);
}
