#include "Context.h"

struct Registry { std::unordered_map<int, std::unique_ptr<Context>> contexts; };
void ByCast(void* user, int n) {
    auto& context = *reinterpret_cast<Context*>(user);
    context.Push("Cast"); // expect: unclosed-event
    if (n == 0) return;
    context.Pop();
}
void ByMap(Registry& registry, int n) {
    for (auto& [id, context] : registry.contexts) {
        context->Push("Map"); // expect: unclosed-event
        if (id == n) continue;
        context->Pop();
    }
}
