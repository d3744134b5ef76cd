#include "context.h"

void Render(IContext* context, int count) {
    context->BeginGroup("Scene"); // expect: unclosed-event
    if (count == 0) return;
    context->EndGroup();
}
