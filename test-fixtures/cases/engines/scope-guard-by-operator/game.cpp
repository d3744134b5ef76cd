#include <pix3.h>

#define JOIN2(left, right) left##right
#define JOIN(left, right) JOIN2(left, right)
#define ON_EXIT auto JOIN(guard, __LINE__) = ScopeGuardBuilder{} + [&]
#define ON_FAILURE auto JOIN(guard, __LINE__) = ScopeGuardOnFailure() + [&]()

void DrawMenu(ID3D12GraphicsCommandList* list, bool isHidden) {
    PIXBeginEvent(list, 0, "Menu");
    ON_EXIT { PIXEndEvent(list); };
    if (isHidden) return;
    DrawButtons(list);
}

void DrawMap(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Map");
    ON_FAILURE { PIXEndEvent(list); };
    DrawTiles(list);
    PIXEndEvent(list);
}

void DrawIcons(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Icons");
    ScopeGuardOnFailure ending([&] { PIXEndEvent(list); });
    DrawSprites(list);
    PIXEndEvent(list);
}
