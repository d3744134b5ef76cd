#include "Upload.h"
#include <d3d12.h>

void Write(Upload& upload, const void* data, size_t offset, size_t size) {
    memcpy(upload.bytes + offset, data, 4096);
    const D3D12_RANGE range{ offset, offset + size };
    if (upload.tracker) upload.tracker->TrackWrite(0, &range);
}
