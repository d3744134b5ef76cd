#include <pix3.h>

void PushMarker(ID3D12GraphicsCommandList* list, const char* name, int colour) { PIXBeginEvent(list, colour, name); }
void PopMarker(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }

void LeftOutOfTheBuild(ID3D12GraphicsCommandList* list) { // expect: analysis-incomplete
    PushMarker(list, "Old", 0);
    PopMarker();
}
