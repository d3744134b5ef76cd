#include "Upload.h"

void Write(Upload& upload, const void* texels, size_t size) {
    void* mip;
    upload.buffer->Map(1, nullptr, &mip);
    memcpy(mip, texels, size);
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr); // expect: track-write-range
}
