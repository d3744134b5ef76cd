#include "Context.h"
#include <pix3.h>

void Mixed(Context& context) {
    context.Push("Mixed");
    auto* native = context.Native();
    PIXEndEvent(native);
}
