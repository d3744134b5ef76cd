#include <d3d12.h>
#include <pix3.h>

void Decode(ID3D12VideoDecodeCommandList* list, bool lost) {
    PIXBeginEvent(list, 0, "Decode");
    PIXEndEvent(list);
    list->Close();
}
