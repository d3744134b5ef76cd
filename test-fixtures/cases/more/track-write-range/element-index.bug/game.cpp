#include "Upload.h"
#include <d3d12.h>

void Write(Upload& upload) {
    auto* words = reinterpret_cast<uint32_t*>(upload.bytes);
    words[4] = 7;
    const D3D12_RANGE range{ 4, 5 };
    if (upload.tracker) upload.tracker->TrackWrite(0, &range); // expect: track-write-range
}
