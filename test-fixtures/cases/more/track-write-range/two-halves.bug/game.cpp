#include "Upload.h"
#include <d3d12.h>

void Write(Upload& upload) {
    memset(upload.bytes, 0, 512);
    if (!upload.tracker) return;
    const D3D12_RANGE low = { 0, 256 };
    const D3D12_RANGE high = { 257, 512 };
    upload.tracker->TrackWrite(0, &low);
    upload.tracker->TrackWrite(0, &high); // expect: track-write-range
}
