#include <pix3.h>

#define ENGINE_ASSERT_OR(test, action) do { if (!(test)) { Complain(); action; } } while (0)

bool DrawShadows(ID3D12GraphicsCommandList* list, Texture* atlas) {
    PIXBeginEvent(list, 0, "Shadows"); // expect: unclosed-event
    ENGINE_ASSERT_OR(atlas != nullptr, return false);
    PIXEndEvent(list);
    return true;
}

void DrawDecals(ID3D12GraphicsCommandList* list, Decals& decals) {
    for (Decal& decal : decals) {
        PIXBeginEvent(list, 0, "Decal"); // expect: unclosed-event
        VERIFY_OR(decal.IsReady(), { Warn(); continue; }, "not ready");
        PIXEndEvent(list);
    }
}
