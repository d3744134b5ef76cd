#include <d3d12.h>
#include <pix3.h>

struct Tree { Tree* left; Tree* right; };
void Children(ID3D12GraphicsCommandList* list, Tree* tree);
void Visit(ID3D12GraphicsCommandList* list, Tree* tree) {
    PIXBeginEvent(list, 0, "Visit");
    if (tree) Children(list, tree);
    PIXEndEvent(list);
}
void Children(ID3D12GraphicsCommandList* list, Tree* tree) { Visit(list, tree->left); Visit(list, tree->right); }
