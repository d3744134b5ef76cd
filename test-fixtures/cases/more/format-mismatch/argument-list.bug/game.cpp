#include <d3d12.h>
#include <pix3.h>

void Markf(ID3D12GraphicsCommandList* list, const char* format, ...) {
    va_list args;
    va_start(args, format);
    PIXSetMarker(list, 0, format, args); // expect: format-mismatch
    va_end(args);
}
