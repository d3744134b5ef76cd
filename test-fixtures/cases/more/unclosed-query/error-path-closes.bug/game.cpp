#include "pch.h"
#include <d3d12.h>

bool Bind(ID3D12GraphicsCommandList*);
HRESULT Record(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap, UINT slot) {
    list->BeginQuery(heap, D3D12_QUERY_TYPE_SO_STATISTICS_STREAM0, slot); // expect: unclosed-query
    if (!Bind(list)) goto done;
    list->DrawInstanced(3, 1, 0, 0);
    list->EndQuery(heap, D3D12_QUERY_TYPE_SO_STATISTICS_STREAM0, slot);
done:
    return list->Close();
}
