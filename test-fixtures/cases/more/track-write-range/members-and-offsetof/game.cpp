#include "Upload.h"
#include <d3d12.h>

struct Table { uint32_t count; uint32_t pad[3]; float values[16]; };
void Write(Upload& upload) {
    auto* table = reinterpret_cast<Table*>(upload.bytes);
    table->count = 1;
    const D3D12_RANGE range = { offsetof(Table, count), offsetof(Table, count) + sizeof(uint32_t) };
    if (upload.tracker) upload.tracker->TrackWrite(0, &range);
}
