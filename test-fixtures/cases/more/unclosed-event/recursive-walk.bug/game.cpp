#include <d3d12.h>
#include <pix3.h>

struct Node { const char* name; bool hidden; std::vector<Node> children; };
void Visit(ID3D12GraphicsCommandList* list, const Node& node) {
    PIXBeginEvent(list, 0, node.name); // expect: unclosed-event
    if (node.hidden) return;
    for (const Node& child : node.children) Visit(list, child);
    PIXEndEvent(list);
}
