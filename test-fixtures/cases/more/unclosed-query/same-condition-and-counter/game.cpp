#include <d3d12.h>

struct Recorder {
    void Record(bool measure) {
        if (measure) list->BeginQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, next);
        list->DrawInstanced(3, 1, 0, 0);
        if (measure) list->EndQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, next++);
        list->Close();
    }
    ID3D12GraphicsCommandList* list;
    ID3D12QueryHeap* heap;
    UINT next;
};
