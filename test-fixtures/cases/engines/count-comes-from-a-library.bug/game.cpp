#include <pix3.h>

void Denoise(ID3D12GraphicsCommandList* list, library::Instance& denoiser) {
    uint32_t count = 0;
    library::GetDispatches(denoiser, count);
    for (uint32_t index = 0; index < count; index++) {
        PIXBeginEvent(list, 0, "Dispatch"); // expect: unclosed-event
        if (library::IsSkipped(denoiser, index)) continue;
        PIXEndEvent(list);
    }
}

void Blur(ID3D12GraphicsCommandList* list, int rounds) {
    for (int round = 0; round < rounds; round++) {
        if (round == 0) PIXBeginEvent(list, 0, "First");
        library::Blur(list, round);
        if (round == 0) PIXEndEvent(list);
    }
}
