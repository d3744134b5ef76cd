#include <pix3.h>

struct Denoiser { void RunPass(int pass, ID3D12GraphicsCommandList* list); };

void Denoiser::RunPass(int pass, ID3D12GraphicsCommandList* list) {
    if (pass == 0) {
        Prepare(list);
        PIXBeginEvent(list, 0, "Denoise");
    }
    Convolve(pass, list);
    if (pass == 15) {
        PIXEndEvent(list);
        Submit(list);
    }
}

void Denoise(Denoiser& denoiser, const Network& network, ID3D12GraphicsCommandList* list) {
    for (int pass = 0; pass < network.passCount; ++pass) denoiser.RunPass(pass, list);
}
