#include "Listener.h"
#include <d3d12.h>

class Dumper : public IListener {
    void OnError(const char* text) override {
        fputs(text, stderr);
        fprintf(stderr, "%llu", m_fence->GetCompletedValue());
    }
    ComPtr<ID3D12Fence> m_fence;
};
