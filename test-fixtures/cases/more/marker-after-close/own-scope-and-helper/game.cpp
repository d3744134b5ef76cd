#include "Context.h"

void Finish(Context& context) {
    {
    Zone zone(context, "Finish");
    context.Draw(1);
    }
    context.Close();
}
