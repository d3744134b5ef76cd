#include "Factory.h"
#include <d3d12.h>

ComPtr<ID3D12CommandQueue> Factory::MakeAnnotatedQueue() {
    auto lock = m_lock.LockExclusive();
    m_tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    ComPtr<ID3D12CommandQueue> queue;
    Check(m_device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue)));
    return queue;
}
ComPtr<ID3D12Fence> Factory::MakeFence() {
    auto lock = m_lock.LockShared();
    ComPtr<ID3D12Fence> fence;
    Check(m_device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence)));
    return fence;
}
