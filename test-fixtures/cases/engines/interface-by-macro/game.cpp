#include "context.h"

void Render(IContext* context, int count) {
    context->BeginGroup("Scene");
    if (count > 0) Draw(count);
    context->EndGroup();
}
