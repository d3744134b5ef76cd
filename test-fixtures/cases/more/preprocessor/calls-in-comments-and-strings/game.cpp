#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Pass // PIXEndEvent(list);");
    const char* shader = R"hlsl( void main() { PIXEndEvent(list); return; )" } )hlsl";
    /* PIXEndEvent(list); */
    const int big = 1'000'000; const char quote = '"';
    // continued \
    PIXEndEvent(list);
    PIXEndEvent(list);
}
