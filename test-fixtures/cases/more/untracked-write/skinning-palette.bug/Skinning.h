#pragma once
#include "pch.h"
#include <d3d12.h>

struct Bone { float rows[12]; };
class Skinning {
public:
    Skinning(ID3D12Device* device, bool toolTracksWrites);
    void SetBones(std::span<const Bone> bones);
    void ClearBone(UINT index);
private:
    void Track(SIZE_T begin, SIZE_T end);
    ComPtr<ID3D12Resource> m_palette;
    ComPtr<ID3D12ManualWriteTrackingResource> m_tracker;
    Bone* m_bones = nullptr;
};
