#include "Upload.h"
#include <d3d12.h>

struct alignas(16) Constants { float colour[4]; DirectX::XMFLOAT4X4 world; };
void Write(Upload& upload, const Constants& constants) {
    *reinterpret_cast<Constants*>(upload.bytes) = constants;
    const D3D12_RANGE range = { 0, sizeof(Constants) };
    if (upload.tracker) upload.tracker->TrackWrite(0, &range);
}
