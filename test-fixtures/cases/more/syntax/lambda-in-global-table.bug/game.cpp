#include <d3d12.h>
#include <pix3.h>

static const std::function<void(ID3D12GraphicsCommandList*, int)> kPasses[] = {
    [](ID3D12GraphicsCommandList* list, int n) {
        PIXBeginEvent(list, 0, "First"); // expect: unclosed-event
        if (n == 0) return;
        PIXEndEvent(list);
    },
};
