#include <d3d12.h>
#include <pix3.h>

#define GROUP_METHODS void PushGroup(const char* name); void PopGroup();

class Context {
public:
    GROUP_METHODS
    void Clear(bool isEmpty);
private:
    ID3D12GraphicsCommandList* m_list;
};

void Context::PushGroup(const char* name) { PIXBeginEvent(m_list, 0, name); }
void Context::PopGroup() { PIXEndEvent(m_list); }

void Context::Clear(bool isEmpty) {
    if (isEmpty) return;
    PushGroup("Clear");
    PopGroup();
}

void Draw(Context& context, bool isEmpty) {
    if (isEmpty) return;
    context.PushGroup("Draw");
    context.PopGroup();
}
