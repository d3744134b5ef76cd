#include "Upload.h"
#include <d3d12.h>

void Write(Upload& upload, const void* data) {
    const D3D12_RANGE header{ 0, 16 };
    const D3D12_RANGE body{ 256, 319 };
    memcpy(upload.bytes, data, 16);
    if (upload.tracker) upload.tracker->TrackWrite(0, &header);
    memcpy(upload.bytes + 256, data, 64);
    if (upload.tracker) upload.tracker->TrackWrite(0, &body); // expect: track-write-range
}
