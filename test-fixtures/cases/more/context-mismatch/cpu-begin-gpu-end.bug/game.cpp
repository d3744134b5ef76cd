#include <d3d12.h>
#include <pix3.h>

void Cull(ID3D12GraphicsCommandList* list, UINT colour, const wchar_t* name, int n) {
    PIXBeginEvent(colour, name, n);
    list->Dispatch(n, 1, 1);
    PIXEndEvent(list); // expect: context-mismatch
}
