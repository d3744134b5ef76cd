#include <d3d12.h>
#include <pix3.h>

void Lights(ID3D12GraphicsCommandList* list, Scene* scene) {
    FOR_EACH_LIGHT(scene, light) {
        PIXBeginEvent(list, 0, "Light");
        PIXEndEvent(list);
    }
}
