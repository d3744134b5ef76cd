#include <pix3.h>

#if defined(doxygen)
#define EXPECT(condition, ...) <true if the condition holds> {
#else
#define EXPECT(condition, ...) ((condition) || Complain(__VA_ARGS__))
#endif

void Draw(ID3D12GraphicsCommandList* list, Mesh* mesh) {
    PIXBeginEvent(list, 0, "Draw"); // expect: unclosed-event
    if (!EXPECT(mesh, "no mesh")) return;
    mesh->Draw(list);
    PIXEndEvent(list);
}

void Clear(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Clear");
#ifdef __INTELLISENSE__
    return;
#endif
    PIXEndEvent(list);
}
