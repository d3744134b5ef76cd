#include "Markers.h"
#include <d3d12.h>

void B(ID3D12GraphicsCommandList* list) {
    MARK_BEGIN(list, "B");
    list->Dispatch(1, 1, 1);
    MARK_END(list);
}
