#include "pch.h"
#include <d3d12.h>

class Pages {
public:
    void Init(ID3D12Device* device) {
        m_device = device;
    }
    void Add(ComPtr<ID3D12Heap>& heap) {
        D3D12_HEAP_DESC desc = {};
        if (m_tracking) desc.Flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
        Check(m_device->CreateHeap(&desc, IID_PPV_ARGS(&heap)));
    }
    void Start(ID3D12Device* device, ComPtr<ID3D12Heap>& heap) { m_tracking = true; Init(device); Add(heap); }
private:
    ID3D12Device* m_device;
    bool m_tracking = false;
};
