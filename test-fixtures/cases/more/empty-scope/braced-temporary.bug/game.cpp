#include "Context.h"

void Pass(Context& context) {
    Zone{ context, "Pass" }; // expect: empty-scope
    context.Draw(1);
}
