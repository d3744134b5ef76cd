#include "pch.h"
#include <d3d12.h>

class Recorder {
public:
    void Count() { m_list->BeginQuery(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0); m_counting = true; }
    void Finish() {
        if (m_counting) m_list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0);
        m_counting = false;
        Check(m_list->Close());
    }
private:
    ComPtr<ID3D12GraphicsCommandList> m_list;
    ComPtr<ID3D12QueryHeap> m_heap;
    bool m_counting = false;
};
void Frame(Recorder& recorder, bool count) { if (count) recorder.Count(); recorder.Finish(); }
