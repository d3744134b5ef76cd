#include <d3d12.h>
#include <pix3.h>

struct IList { virtual void Begin(const char*) = 0; virtual void End() = 0; };
struct Native : IList {
    void Begin(const char* name) override { PIXBeginEvent(list, 0, name); }
    void End() override { PIXEndEvent(list); }
    ID3D12GraphicsCommandList* list;
};
struct Validating : IList {
    void Begin(const char* name) override { if (!Recording()) return; ++depth; inner->Begin(name); }
    void End() override { if (!Recording()) return; if (depth == 0) { Complain(); return; } --depth; inner->End(); }
    bool Recording() const;
    void Complain();
    IList* inner;
    int depth = 0;
};
void Draw(IList& list, int n) {
    list.Begin("Draw");
    list.End();
}
