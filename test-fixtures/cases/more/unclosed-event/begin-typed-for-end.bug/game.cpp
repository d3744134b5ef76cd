#include "Context.h"

void Sky(Context& context) {
    context.Push("Sky"); // expect: unclosed-event
    context.Draw(3);
    context.Push("Sky"); // expect: unclosed-event
}
