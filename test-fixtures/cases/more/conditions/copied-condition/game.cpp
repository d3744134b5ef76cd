#include <d3d12.h>
#include <pix3.h>

struct Options { const char* label; };
void Pass(ID3D12GraphicsCommandList* list, const Options& options) {
    const bool labelled = options.label != nullptr;
    if (options.label) PIXBeginEvent(list, 0, options.label);
    list->Dispatch(1, 1, 1);
    if (labelled) PIXEndEvent(list);
}
