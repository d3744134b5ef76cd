#include <pix3.h>

class Device {
public:
    void BeginMarker(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void EndMarker() { PIXEndEvent(m_list); }
    void OnEndFrame() {
        BeginMarker("Present"); // expect: unclosed-event
        Tonemap();
        Flip();
    }
private:
    ID3D12GraphicsCommandList* m_list;
};
void Frame(Device& device) {
    Simulate();
    device.OnEndFrame();
}
