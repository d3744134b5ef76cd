#include "Upload.h"
#include <d3d12.h>

struct Light { float position[3]; float radius; };
void Write(Upload& upload, const Light* lights) {
    memcpy(upload.bytes, lights, 8 * sizeof(Light));
    D3D12_RANGE range;
    range.Begin = 0;
    range.End = 8;
    if (upload.tracker) upload.tracker->TrackWrite(0, &range); // expect: track-write-range
}
