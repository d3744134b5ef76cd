#include <d3d11_1.h>

struct Renderer {
    void Draw(int n) {
        if (m_notes->GetStatus()) m_notes->BeginEvent(L"Draw");
            m_notes->EndEvent(); // expect: unmatched-end
    }
    winrt::com_ptr<ID3DUserDefinedAnnotation> m_notes;
};
