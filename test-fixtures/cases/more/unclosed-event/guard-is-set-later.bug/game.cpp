#include <pix3.h>

class Sky {
public:
    void Render(ID3D12GraphicsCommandList* list) {
        if (m_hasHistory) {
            PIXBeginEvent(list, 0, "Reuse"); // expect: unclosed-event
            list->Dispatch(8, 8, 1);
        }
        m_hasHistory = true;
    }
private:
    bool m_hasHistory = false;
};
