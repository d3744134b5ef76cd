#include <d3d12.h>
#include <pix3.h>

struct Draw { const char* group; };
void Submit(ID3D12GraphicsCommandList* list, std::span<const Draw> draws) {
    const char* open = nullptr;
    for (const Draw& draw : draws) {
        if (draw.group != open) {
            if (open) PIXEndEvent(list);
            open = draw.group;
            if (open) PIXBeginEvent(list, 0, open); // expect: unclosed-event
        }
    }
}
