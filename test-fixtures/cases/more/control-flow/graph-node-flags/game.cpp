#include <d3d12.h>
#include <pix3.h>

struct Node { bool opensGroup; bool closesGroup; const char* name; };
void Run(ID3D12GraphicsCommandList* list, const std::vector<Node>& nodes) {
    for (auto& node : nodes) {
        if (node.opensGroup) PIXBeginEvent(list, 0, node.name);
        list->Dispatch(1, 1, 1);
        if (node.closesGroup) PIXEndEvent(list);
    }
}
