#include <d3d12.h>
#include <pix3.h>

extern bool g_markers;
void MarkerBegin(ID3D12GraphicsCommandList* list, const char* name) {
    if (!g_markers) return;
    PIXBeginEvent(list, 0, name);
}
void MarkerEnd(ID3D12GraphicsCommandList* list) {
    if (g_markers) PIXEndEvent(list);
}
void A(ID3D12GraphicsCommandList* list) { MarkerBegin(list, "A"); MarkerEnd(list); }
void B(ID3D12GraphicsCommandList* list) { MarkerBegin(list, "B"); MarkerEnd(list); }
