#include <pix3.h>

void DrawView(ID3D12GraphicsCommandList* list, View* view) {
    PIXBeginEvent(list, 0, "View"); // expect: unclosed-event
    if (view->isEmpty) return;
    int DrawPasses(Surface** surfaces, int count);
    if (DrawPasses(view->surfaces, view->count) > 0) DrawFog(view);
    PIXEndEvent(list);
}
