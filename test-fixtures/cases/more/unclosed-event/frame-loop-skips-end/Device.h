#pragma once
#include <d3d12.h>

class Device {
public:
    void BeginFrame();
    void EndFrame();
    bool Minimized() const;
private:
    ID3D12CommandQueue* m_queue;
};
