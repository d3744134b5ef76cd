#include <d3d12.h>
#include <pix3.h>

#define OPEN(list, format, ...) PIXBeginEvent(list, 0, format, ##__VA_ARGS__)
#define OPEN20(list, format, ...) PIXBeginEvent(list, 0, format __VA_OPT__(,) __VA_ARGS__)
void Draw(ID3D12GraphicsCommandList* list, int n) {
    OPEN(list, "Draw");
    OPEN20(list, "Inner %d", n);
    PIXEndEvent(list);
    PIXEndEvent(list);
    OPEN20(list, "Last"); // expect: unclosed-event
}
