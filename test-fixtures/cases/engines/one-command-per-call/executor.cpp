#include <pix3.h>

int Execute(ID3D12GraphicsCommandList* list, int opcode) {
    switch (opcode) {
        case 1: {
#ifdef WITH_GROUPS
            PIXBeginEvent(list, 0, "Group");
#endif
            return 8;
        }
        case 2: {
#ifdef WITH_GROUPS
            PIXEndEvent(list);
#endif
            return 0;
        }
        default: return 0;
    }
}
