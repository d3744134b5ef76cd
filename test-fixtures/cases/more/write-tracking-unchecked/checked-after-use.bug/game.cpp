#include "pch.h"
#include <d3d12.h>

struct Streamer {
    void Init(ID3D12Device* device) {
        CD3DX12FeatureSupport features;
        Check(features.Init(device));
        D3D12_HEAP_DESC desc = {};
            desc.Flags = D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
        Check(device->CreateHeap(&desc, IID_PPV_ARGS(&m_heap)));
        m_tracking = features.ManualWriteTrackingResourceSupported();
    }
    ComPtr<ID3D12Heap> m_heap;
    bool m_tracking;
};
