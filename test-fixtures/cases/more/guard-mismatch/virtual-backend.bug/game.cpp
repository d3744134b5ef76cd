#include <d3d12.h>
#include <pix3.h>

struct IList { virtual void Begin(const char*) = 0; virtual void End() = 0; };
struct List12 : IList {
    void Begin(const char* name) override {
        if (!m_device->debug) return;
        PIXBeginEvent(m_list, 0, name); // expect: guard-mismatch
    }
    void End() override {
            PIXEndEvent(m_list);
    }
    struct Device { bool debug; }* m_device;
    ID3D12GraphicsCommandList* m_list;
};
void A(IList* list) { list->Begin("A"); list->End(); }
