#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Heaps {
    void Init(ID3D12Device* device) {
        D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_OCCLUSION, 4 };
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&occlusion));
        desc.Type = D3D12_QUERY_HEAP_TYPE_COPY_QUEUE_TIMESTAMP;
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&copy));
        desc.Type = D3D12_QUERY_HEAP_TYPE_SO_STATISTICS;
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&streams));
    }
    void Resolve(ID3D12GraphicsCommandList* list, ID3D12Resource* out) {
        list->ResolveQueryData(occlusion.Get(), D3D12_QUERY_TYPE_BINARY_OCCLUSION, 0, 1, out, 0);
        list->ResolveQueryData(copy.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, out, 8);
        list->ResolveQueryData(streams.Get(), D3D12_QUERY_TYPE_PIPELINE_STATISTICS, 0, 1, out, 16); // expect: query-type-mismatch
    }
    ComPtr<ID3D12QueryHeap> occlusion, copy, streams;
};
