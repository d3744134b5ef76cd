#include <d3d12.h>
#include <pix3.h>

class Event {
public:
    ~Event() { if (m_list) Stop(); }
    void Start(ID3D12GraphicsCommandList* list, const char* name) { m_list = list; PIXBeginEvent(list, 0, name); }
    void Stop() { PIXEndEvent(m_list); m_list = nullptr; }
private:
    ID3D12GraphicsCommandList* m_list = nullptr;
};
extern bool GEmitEvents;
#define SCOPED_EVENT(list, name) Event event_##name; if (GEmitEvents) event_##name.Start(list, #name);
void Draw(ID3D12GraphicsCommandList* list, int n) {
    SCOPED_EVENT(list, Draw)
    if (n == 0) return;
    list->Dispatch(n, 1, 1);
}
