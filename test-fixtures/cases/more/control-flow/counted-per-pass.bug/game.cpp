#include <pix3.h>

void Execute(ID3D12GraphicsCommandList* list, const Graph& graph) {
    for (const Pass* pass : graph.passes) {
        for (int id : pass->eventsToStart) {
            PIXBeginEvent(list, 0, "Group"); // expect: unclosed-event
            if (pass->isBroken) return;
        }
        for (int i = 0; i < pass->eventsToEnd; ++i) PIXEndEvent(list);
        if (pass->signals) {
            list->Close();
            list->Reset(graph.allocator, nullptr);
        }
    }
}
