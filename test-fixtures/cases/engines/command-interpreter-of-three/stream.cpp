#include <pix3.h>

enum class Op { PushGroup, PopGroup, Note, Draw };

void Play(ID3D12GraphicsCommandList* list, const uint8_t* next, int count) {
    PIXBeginEvent(list, 0, "Play");
    for (int i = 0; i < count; ++i) {
        Op op;
        memcpy(&op, next + i, sizeof op);
        switch (op) {
            case Op::PushGroup: PIXBeginEvent(list, 0, "Group"); break;
            case Op::PopGroup: PIXEndEvent(list); break;
            default: list->DrawInstanced(3, 1, 0, 0); break;
        }
    }
    PIXEndEvent(list);
}
