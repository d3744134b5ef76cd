#include <pix3.h>

class Annotations {
public:
    void Push(const char* name) {
        m_thread.Enqueue([name](ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, name); });
    }
    void Pop() {
        m_thread.Enqueue([](ID3D12GraphicsCommandList* list) { PIXEndEvent(list); });
    }
private:
    RenderThread m_thread;
};

void Draw(Annotations& annotations) {
    annotations.Push("Draw");
    annotations.Pop();
}
