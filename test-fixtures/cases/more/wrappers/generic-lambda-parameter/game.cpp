#include "Context.h"

struct Graph { void Add(const char* name, std::function<void(Context&)> body); };
void AddBloom(Graph& graph, int mips) {
    graph.Add("Bloom", [=](Context& context) mutable noexcept -> void {
        context.Push("Down");
        context.Pop();
    });
}
