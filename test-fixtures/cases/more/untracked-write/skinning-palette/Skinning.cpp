#include "Skinning.h"
#include <d3d12.h>

Skinning::Skinning(ID3D12Device* device, bool toolTracksWrites) {
    const CD3DX12_HEAP_PROPERTIES heap(D3D12_HEAP_TYPE_GPU_UPLOAD);
    const auto desc = CD3DX12_RESOURCE_DESC::Buffer(256 * sizeof(Bone));
    Check(device->CreateCommittedResource(&heap, toolTracksWrites ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_palette)));
    void* mapped = nullptr;
    Check(m_palette->Map(0, nullptr, &mapped));
    m_bones = static_cast<Bone*>(mapped);
    m_palette.As(&m_tracker);
}
void Skinning::Track(SIZE_T begin, SIZE_T end) {
    const D3D12_RANGE range = { begin, end };
    if (m_tracker) m_tracker->TrackWrite(0, &range);
}
void Skinning::SetBones(std::span<const Bone> bones) {
    std::ranges::copy(bones, m_bones);
    Track(0, bones.size_bytes());
}
void Skinning::ClearBone(UINT index) {
    m_bones[index] = {};
    Track(index * sizeof(Bone), (index + 1) * sizeof(Bone));
}
