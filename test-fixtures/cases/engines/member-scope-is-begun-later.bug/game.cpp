#include <pix3.h>

struct Marker {
    Marker() = default;
    Marker(ID3D12GraphicsCommandList* list, const char* name) { Set(list, name); }
    ~Marker() { PIXEndEvent(m_list); }
    void Set(ID3D12GraphicsCommandList* list, const char* name) {
        m_list = list;
        PIXBeginEvent(list, 0, "%s", name);
    }
    ID3D12GraphicsCommandList* m_list;
};

struct TimedZone {
    TimedZone(ID3D12GraphicsCommandList* list, const char* name) {
        m_marker.Set(list, name);
        m_timer = StartTimer(list, name);
    }
    ~TimedZone() { StopTimer(m_timer); }
    Marker m_marker;
    int m_timer;
};

void Draw(ID3D12GraphicsCommandList* list) {
    TimedZone zone(list, "Draw");
    Work(list);
}

void Clear(ID3D12GraphicsCommandList* list) {
    TimedZone(list, "Clear"); // expect: empty-scope
    Work(list);
}
