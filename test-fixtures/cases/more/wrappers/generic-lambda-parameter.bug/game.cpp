#include "Context.h"

struct Graph { void Add(const char* name, std::function<void(Context&)> body); };
void AddBloom(Graph& graph, int mips) {
    graph.Add("Bloom", [=](Context& context) mutable noexcept -> void {
        context.Push("Down"); // expect: unclosed-event
        if (mips == 0) return;
        context.Pop();
    });
}
