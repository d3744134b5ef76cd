#include <d3d12.h>
#include <pix3.h>

class Recorder {
public:
    void Begin(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void End() {
        PIXEndEvent(m_list);
    }
private:
    ID3D12GraphicsCommandList* m_list;
};
void A(Recorder& recorder) { recorder.Begin("A"); recorder.End(); }
void B(Recorder& recorder) { recorder.Begin("B"); recorder.End(); }
