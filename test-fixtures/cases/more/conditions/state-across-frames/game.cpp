#include <pix3.h>

class Loading {
public:
    void Tick(bool busy) {
        if (busy && !m_open) { PIXBeginEvent(0, "Loading"); m_open = true; }
        else if (!busy && m_open) { PIXEndEvent(); m_open = false; }
    }
private:
    bool m_open = false;
};
