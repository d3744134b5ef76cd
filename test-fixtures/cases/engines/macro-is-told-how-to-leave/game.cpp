#include <pix3.h>

bool DrawShadows(ID3D12GraphicsCommandList* list, Texture* atlas, Scene& scene) {
    if (scene.isLoaded)
        ENGINE_ASSERT_OR(atlas != nullptr, return false);
    else
        scene.casters = decltype(scene.casters)(scene.count);
    PIXBeginEvent(list, 0, "Shadows");
    VERIFY_OR(scene.IsReady(), PIXEndEvent(list); return false);
    RUN_LATER(scene, [&] { Sort(scene); return; });
    PIXEndEvent(list);
    return true;
}
