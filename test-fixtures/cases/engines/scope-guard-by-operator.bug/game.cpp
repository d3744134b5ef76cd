#include <pix3.h>

#define JOIN2(left, right) left##right
#define JOIN(left, right) JOIN2(left, right)
#define ON_EXIT auto JOIN(guard, __LINE__) = ScopeGuardBuilder{} + [&]
#define ON_FAILURE auto JOIN(guard, __LINE__) = ScopeGuardOnFailure() + [&]()

void DrawMenu(ID3D12GraphicsCommandList* list, bool isHidden) {
    PIXBeginEvent(list, 0, "Menu"); // expect: unclosed-event
    if (isHidden) return;
    ON_EXIT { PIXEndEvent(list); };
    DrawButtons(list);
}

void DrawMap(ID3D12GraphicsCommandList* list, bool isHidden) {
    PIXBeginEvent(list, 0, "Map"); // expect: unclosed-event
    if (isHidden) return;
    Finally ending = [&] { PIXEndEvent(list); };
    DrawTiles(list);
}
