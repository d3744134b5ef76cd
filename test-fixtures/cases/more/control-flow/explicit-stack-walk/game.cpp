#include <d3d12.h>
#include <pix3.h>

struct Node { Node* child; Node* next; Node* parent; };
void Walk(ID3D12GraphicsCommandList* list, Node* node) {
    while (node) {
        PIXBeginEvent(list, 0, "Node");
        if (node->child) { node = node->child; continue; }
        PIXEndEvent(list);
        while (!node->next && node->parent) {
            node = node->parent;
            PIXEndEvent(list);
        }
        node = node->next;
    }
}
