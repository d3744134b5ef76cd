#include <d3d12.h>
#include <pix3.h>

void Replay(ID3D12GraphicsCommandList* list, const int* ops, int count) {
    for (int i = 0; i < count; ++i) {
        PIXBeginEvent(list, 0, "Op %d", i);
        switch (ops[i]) {
        case 0: break;
        default: list->Dispatch(ops[i], 1, 1);
        }
        PIXEndEvent(list);
    }
}
