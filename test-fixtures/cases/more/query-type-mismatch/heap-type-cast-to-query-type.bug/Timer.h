#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Timer {
    void Init(ID3D12Device15* newDevice);
    void Stamp(UINT slot) { list->EndQuery(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, slot); }
    void Submit() {
        list->Close();
        ID3D12CommandList* lists[] = { list };
        queue->ExecuteCommandLists(1, lists);
    }

    ID3D12Device15* device;
    ID3D12CommandQueue* queue;
    ID3D12GraphicsCommandList* list;
    ComPtr<ID3D12QueryHeap> heap;
    ComPtr<ID3D12Fence> fence, otherFence;
    HANDLE event;
    UINT64 value = 0;
    UINT64 ticks[8];
};
