#include <pix3.h>

class Annotations {
public:
    void Push(const char* name) {
        m_thread.Enqueue([name](ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, name); });
    }
    void Pop() {
        m_thread.Enqueue([](ID3D12GraphicsCommandList* list) { PIXEndEvent(list); });
    }
    void BeginPass(ID3D12GraphicsCommandList* list) {
        Submit([=] { PIXBeginEvent(list, 0, "Pass"); Clear(list); });
    }
    void EndPass(ID3D12GraphicsCommandList* list) {
        Submit([=] { Resolve(list); PIXEndEvent(list); });
    }
private:
    RenderThread m_thread;
};

void Fine(Annotations& annotations, ID3D12GraphicsCommandList* list) {
    annotations.Push("Frame");
    annotations.BeginPass(list);
    annotations.EndPass(list);
    annotations.Pop();
}

void Draw(Annotations& annotations, bool isEmpty) {
    annotations.Push("Draw"); // expect: unclosed-event
    if (isEmpty) return;
    annotations.Pop();
}
