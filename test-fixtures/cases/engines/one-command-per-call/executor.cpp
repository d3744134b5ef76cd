#include <pix3.h>

int Execute(ID3D12GraphicsCommandList* list, int opcode) {
    switch (opcode) {
        case 1: PIXBeginEvent(list, 0, "Group"); return 8;
        case 2: PIXEndEvent(list); return 0;
        default: return 0;
    }
}
