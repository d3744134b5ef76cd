#include "Context.h"

void Sky(Context& context) {
    context.Push("Sky");
    context.Draw(3);
    context.Pop();
}
