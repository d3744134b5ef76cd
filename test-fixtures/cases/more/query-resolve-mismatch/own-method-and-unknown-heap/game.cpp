#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Context {
    void ResolveQueryData(ID3D12QueryHeap* heap, D3D12_QUERY_TYPE type, UINT first, UINT count, ID3D12Resource* out) {
        list->ResolveQueryData(heap, type, first, count, out, 0);
    }
    ID3D12GraphicsCommandList* list;
};
void Record(ID3D12Device15* device, Context& context, ID3D12Resource* out, ID3D12QueryHeap* foreign, UINT64* ticks) {
    const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 8 };
    ComPtr<ID3D12QueryHeap> heap;
    device->CreateQueryHeap(&desc, IID_PPV_ARGS(&heap));
    context.ResolveQueryData(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 8, out);
    device->ResolveQueryData(foreign, D3D12_QUERY_TYPE_TIMESTAMP, 0, 8, ticks);
}
