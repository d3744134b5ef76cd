#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

extern "C" void* memcpy(void*, const void*, size_t);

const D3D12_HEAP_PROPERTIES kHeap = {};
const D3D12_RESOURCE_DESC kDesc = {};

class Constants
{
    ComPtr<ID3D12Resource> m_buffer;
    ComPtr<ID3D12ManualWriteTrackingResource> m_tracker;
    float* m_mapped;

    void Init(ID3D12Device* device, bool supported)
    {
        const auto flags = supported ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
        device->CreateCommittedResource(&kHeap, flags, &kDesc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_buffer));
        m_buffer->Map(0, nullptr, reinterpret_cast<void**>(&m_mapped));
        m_buffer.As(&m_tracker);
    }

    // safe: Report the write with TrackWrite
    void Update(const float* values, int count)
    {
        for (int i = 0; i < count; ++i)
            m_mapped[i] = values[i];
    }
};

// unsafe: Report the write with TrackWrite
void SmartPointer(ID3D12Device* device, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data, bool supported)
{
    const auto flags = supported ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
    ComPtr<ID3D12Resource> staging;
    device->CreateCommittedResource(&kHeap, flags, &kDesc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&staging));
    void* mapped = nullptr;
    staging->Map(0, nullptr, &mapped);
    memcpy(mapped, data, 64); // the palette
    staging->Unmap(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}

// unsafe: Report the write with TrackWrite
void RawPointer(ID3D12Device* device, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data, bool supported)
{
    const auto flags = supported ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
    ID3D12Resource* texture = nullptr;
    device->CreateCommittedResource(&kHeap, flags, &kDesc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&texture));
    void* mapped = nullptr;
    texture->Map(2, nullptr, &mapped);
    if (data)
        memcpy(mapped, data, 64);
    queue->ExecuteCommandLists(1, &list);
}

// unsafe: Pass the flag only where it is supported
void FlagInAnExpression(ID3D12Device* device, ComPtr<ID3D12Heap>& heap)
{
    D3D12_HEAP_DESC desc = {};
    desc.Flags = D3D12_HEAP_FLAG_CREATE_NOT_ZEROED | D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}

// unsafe: Pass the flag only where it is supported
void FlagInAnUnbracedBody(ID3D12Device* device, ComPtr<ID3D12Heap>& heap, int quality)
{
    D3D12_HEAP_DESC desc = {};
    if (quality > 2)
        desc.Flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}

// unsafe: Pass the flag only where it is supported
void FlagAlreadyChosen(ID3D12Device* device, ComPtr<ID3D12Heap>& heap, int quality)
{
    D3D12_HEAP_DESC desc = {};
    desc.Flags = quality > 2 ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}

class Particles
{
    ComPtr<ID3D12Resource> m_positions, m_colours;
    ComPtr<ID3D12ManualWriteTrackingResource> m_colourTracker;
    float* m_mappedPositions;

    void Init(ID3D12Device* device, bool supported)
    {
        const auto flags = supported ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
        device->CreateCommittedResource(&kHeap, flags, &kDesc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_positions));
        m_positions->Map(0, nullptr, reinterpret_cast<void**>(&m_mappedPositions));
        m_colours.As(&m_colourTracker);
    }

    // unsafe: Report the write with TrackWrite
    // also fixed
    void TrackerOfAnotherResource(float x, float y)
    {
        m_mappedPositions[0] = x;
        m_mappedPositions[1] = y;
    }
};

struct Upload
{
    ComPtr<ID3D12Resource> buffer;
    ComPtr<ID3D12ManualWriteTrackingResource> tracker;
    char* bytes;

    void Create(ID3D12Device* device, bool supported)
    {
        const auto flags = supported ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
        device->CreateCommittedResource(&kHeap, flags, &kDesc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&buffer));
        buffer->Map(0, nullptr, reinterpret_cast<void**>(&bytes));
        buffer.As(&tracker);
    }
};

// unsafe: Report the write with TrackWrite
void HeldByAnotherObject(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list)
{
    char* header = upload.bytes + 16;
    header[0] = 1;
    queue->ExecuteCommandLists(1, &list);
}
