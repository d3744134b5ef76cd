#include <d3d11_1.h>

void Draw(ID3DUserDefinedAnnotation* notes) {
    const int depth = notes->BeginEvent(L"Draw");
    if (depth >= 0) notes->EndEvent();
}
