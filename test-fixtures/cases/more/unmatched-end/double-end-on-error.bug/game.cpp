#include "Context.h"

bool Bind();
void Draw(Context& context) {
    context.Push("Draw");
    if (!Bind()) {
        context.Pop(); // expect: unmatched-end
    }
    context.Pop();
}
