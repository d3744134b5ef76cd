#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Particles {
    void Simulate();
    ComPtr<ID3D12GraphicsCommandList> m_graphics;
    ComPtr<ID3D12GraphicsCommandList> m_compute;
};
