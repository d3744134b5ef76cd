#include "Upload.h"
#include <d3d12.h>

void Write(Upload& upload) {
    const float weights[32] = {};
    memcpy(upload.bytes, weights, sizeof(weights));
    const D3D12_RANGE range = { 0, std::size(weights) };
    if (upload.tracker) upload.tracker->TrackWrite(0, &range); // expect: track-write-range
}
