#include <d3d12.h>
#include <pix3.h>

void LogError(const char*);
void Pass(ID3D12GraphicsCommandList* list, void* target) {
    PIXBeginEvent(list, 0, "Pass"); // expect: unclosed-event
    if (!target) {
        LogError("no target");
        return;
    }
    PIXEndEvent(list);
}
