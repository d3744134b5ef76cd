#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int quality) {
    switch (quality) {
    case 0: PIXBeginEvent(list, 0, "Low"); break;
    case 1: PIXBeginEvent(list, 0, "High"); break;
    default: PIXBeginEvent(list, 0, "Other"); break;
    }
    PIXEndEvent(list);
}
