#include "Upload.h"

void Write(Upload& upload, const void* data) {
    memcpy(upload.bytes, data, 64);
    const CD3DX12_RANGE range(0, 0);
    if (upload.tracker) upload.tracker->TrackWrite(0, &range); // expect: track-write-range
}
