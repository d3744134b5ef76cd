#pragma once

#include <d3d12.h>
#include <wrl/client.h>

struct Mesh
{
    UINT indexCount = 0;
    bool castsShadow = true;
};

// What the game records its draws into.
class CommandContext
{
public:
    void PushMarker(const char* name);
    void PopMarker();

    void Draw(const Mesh& mesh);
    void Dispatch(UINT width, UINT height);

private:
    Microsoft::WRL::ComPtr<ID3D12GraphicsCommandList> m_list;
};
