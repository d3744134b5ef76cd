#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Clock {
    void Frame(ID3D12Device15* device, ID3D12CommandQueue* queue, ID3D12GraphicsCommandList* list, UINT frame, UINT64* tick) {
        list->EndQuery(m_heaps[frame % 3].Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0);
        list->Close();
        queue->ExecuteCommandLists(1, (ID3D12CommandList**)&list);
        device->ResolveQueryData(m_heaps[frame % 3].Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, tick); // expect: query-resolve-unsynchronized
    }
    ComPtr<ID3D12QueryHeap> m_heaps[3];
};
