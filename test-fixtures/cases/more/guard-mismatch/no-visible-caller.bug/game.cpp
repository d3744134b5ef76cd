#include <d3d11_1.h>

class Annotator {
public:
    void Begin(const wchar_t* name) {
        if (m_notes && m_notes->GetStatus())
            m_notes->BeginEvent(name); // expect: guard-mismatch
    }
    void End() { if (m_notes != nullptr) m_notes->EndEvent(); }
private:
    ID3DUserDefinedAnnotation* m_notes;
};
