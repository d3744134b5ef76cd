#include <memory>
#include <pix3.h>

struct MetalRecorder {
    void Push(const char* name) {}
    void Pop() {}
};

struct RecorderD3D12 {
    void Push(const char* name) { PIXBeginEvent(list, 0, name); }
    void Pop() { PIXEndEvent(list); }
    ID3D12GraphicsCommandList* list;
};

#if ON_APPLE
using RecorderPtr = std::shared_ptr<MetalRecorder>;
#else
using RecorderPtr = std::shared_ptr<RecorderD3D12>;
#endif

void Draw(RecorderPtr recorder, bool isEmpty) {
    recorder->Push("Draw"); // expect: unclosed-event
    if (isEmpty) return;
    recorder->Pop();
}
