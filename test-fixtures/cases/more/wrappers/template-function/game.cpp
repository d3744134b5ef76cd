#include <d3d12.h>
#include <pix3.h>

template <class Context, class... Args> void Open(Context* context, const char* format, Args&&... args) {
    PIXBeginEvent(context, PIX_COLOR_DEFAULT, format, std::forward<Args>(args)...);
}
template <class Context> void Shut(Context* context) { PIXEndEvent(context); }
void Draw(ID3D12GraphicsCommandList* list, ID3D12CommandQueue* queue, int n) {
    Open(list, "Draw %d", n);
    Shut<ID3D12GraphicsCommandList>(list);
}
