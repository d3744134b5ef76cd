#include "pch.h"
#include <d3d12.h>
#include <pix3.h>

class Frame {
public:
    void Begin() { PIXBeginRetailEvent(m_queue.Get(), 0, "Frame"); }
    void End() {
        PIXEndEvent(m_queue.Get()); // expect: retail-mismatch
    }
private:
    ComPtr<ID3D12CommandQueue> m_queue;
};
void Run(Frame& frame) { frame.Begin(); frame.End(); }
