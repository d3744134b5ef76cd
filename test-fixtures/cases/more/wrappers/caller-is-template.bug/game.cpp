#include "Context.h"

template <class Items> void DrawAll(Context& context, const Items& items) {
    context.Push("All"); // expect: unclosed-event
    if (items.empty()) return;
    for (auto&& [mesh, count] : items) context.Draw(count);
    context.Pop();
}
