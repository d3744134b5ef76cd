#include <d3d12.h>
#include <pix3.h>

class Recorder {
public:
    void Select() { m_current = m_main; }
    void Draw() {
        PIXBeginEvent(m_current, 0, "Draw");
        PIXEndEvent(m_main);
    }
private:
    ID3D12GraphicsCommandList* m_main;
    ID3D12GraphicsCommandList* m_current;
};
