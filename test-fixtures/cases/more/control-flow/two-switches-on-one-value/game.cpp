#include <d3d12.h>
#include <pix3.h>

enum Pass { Depth, Colour, Overlay };
void Record(ID3D12GraphicsCommandList* list, Pass pass) {
    switch (pass) {
    case Depth: PIXBeginEvent(list, 0, "Depth"); break;
    case Colour: PIXBeginEvent(list, 0, "Colour"); break;
    default: break;
    }
    list->DrawInstanced(3, 1, 0, 0);
    if (pass == Depth || pass == Colour)
        PIXEndEvent(list);
}
