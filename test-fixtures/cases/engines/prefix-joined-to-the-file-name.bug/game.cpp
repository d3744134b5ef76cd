#include <pix3.h>

#define HERE Place(SOURCE_PREFIX __FILE__, __func__, __LINE__, __FUNCTION__ NAME_SUFFIX)
#define WARN(text) Report(HERE, WARNING, text)
#define EXPECT(condition) ((condition) ? true : Complain(HERE, #condition, Format()))

void Draw(ID3D12GraphicsCommandList* list, Mesh* mesh) {
    if (!EXPECT(list)) {
        WARN("no list");
        return;
    }
    if (!EXPECT(mesh)) return;
    PIXBeginEvent(list, 0, "Draw"); // expect: unclosed-event
    if (!EXPECT(mesh->IsLoaded())) {
        WARN("not loaded");
        return;
    }
    mesh->Draw(list);
    PIXEndEvent(list);
}
