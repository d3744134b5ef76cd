#include <d3d12.h>
#include <pix3.h>

struct Light { enum class Type { Spot, Point, Count } type; Type GetType() const { return type; } };
void Draw(ID3D12GraphicsCommandList* list, const Light* light) {
    switch (light->GetType()) {
        using enum Light::Type;
    case Spot: { PIXBeginEvent(list, 0, "Spot"); } break;
    case Point: { PIXBeginEvent(list, 0, "Point"); } break;
    }
    PIXEndEvent(list);
}
