#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

const D3D12_QUERY_HEAP_DESC kDesc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 2, 0 };

void RenderAndWait(ID3D12QueryHeap* heap);

// unsafe: Create the heap with CPU_RESOLVE
void OldCall(ID3D12Device15* device, UINT64* ticks)
{
    ComPtr<ID3D12QueryHeap> heap;
    device->CreateQueryHeap(&kDesc, IID_PPV_ARGS(&heap));
    RenderAndWait(heap.Get());
    device->ResolveQueryData(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, ticks);
}

// unsafe: Create the heap with CPU_RESOLVE
void OldInterface(ComPtr<ID3D12Device>& device, UINT64* ticks)
{
    ComPtr<ID3D12Device15> device15;
    device.As(&device15);
    ComPtr<ID3D12QueryHeap> heap;
    device->CreateQueryHeap(&kDesc, IID_PPV_ARGS(&heap));
    RenderAndWait(heap.Get());
    device15->ResolveQueryData(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, ticks);
}

class Timer
{
    ComPtr<ID3D12Device15> m_device;
    ComPtr<ID3D12QueryHeap> m_heap;

    void Init()
    {
        m_device->CreateQueryHeap1(&kDesc, D3D12_QUERY_HEAP_FLAG_NONE, IID_PPV_ARGS(&m_heap));
    }

    // unsafe: Create the heap with CPU_RESOLVE
    void Read(UINT64* ticks)
    {
        m_device->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, ticks);
    }
};

ComPtr<ID3D12QueryHeap> MakeHeap(ID3D12Device15* device, D3D12_QUERY_HEAP_FLAGS flags = D3D12_QUERY_HEAP_FLAG_NONE)
{
    ComPtr<ID3D12QueryHeap> heap;
    device->CreateQueryHeap1(&kDesc, flags, IID_PPV_ARGS(&heap));
    return heap;
}

// unsafe: Create the heap with CPU_RESOLVE
void Factory(ID3D12Device15* device, UINT64* ticks)
{
    ComPtr<ID3D12QueryHeap> heap = MakeHeap(device);
    RenderAndWait(heap.Get());
    device->ResolveQueryData(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, ticks);
}
