#include "Context.h"

void Finish(Context& context) {
    Zone zone(context, "Finish"); // expect: marker-after-close
    context.Draw(1);
    context.Close();
}
