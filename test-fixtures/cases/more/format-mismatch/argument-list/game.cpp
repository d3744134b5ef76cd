#include <d3d12.h>
#include <pix3.h>

void Markf(ID3D12GraphicsCommandList* list, const char* format, ...) {
    va_list args;
    va_start(args, format);
    char text[128];
    vsprintf_s(text, format, args);
    PIXSetMarker(list, 0, "%s", text);
    va_end(args);
}
