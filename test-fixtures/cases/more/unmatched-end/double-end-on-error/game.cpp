#include "Context.h"

bool Bind();
void Draw(Context& context) {
    context.Push("Draw");
    if (!Bind()) {
        context.Pop();
        return;
    }
    context.Pop();
}
