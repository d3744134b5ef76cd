#include <pix3.h>

enum class Op { PushGroup, PopGroup, PushZone, PopZone, PushTask, PopTask, Draw, Stop };

void Play(ID3D12GraphicsCommandList* list, const Page* page) {
    while (page) {
        const Op* next = page->ops;
        for (;;) {
            switch (*next++) {
                case Op::PopGroup: PIXEndEvent(list); break;
                case Op::PushGroup: PIXBeginEvent(list, 0, "Group"); break;
                case Op::PopZone: PIXEndEvent(list); break;
                case Op::PushZone: PIXBeginEvent(list, 0, "Zone"); break;
                case Op::PopTask: PIXEndEvent(); break;
                case Op::PushTask: PIXBeginEvent(0, "Task"); break;
                case Op::Draw: list->DrawInstanced(3, 1, 0, 0); break;
                case Op::Stop: goto done;
            }
        }
    done:
        page = page->next;
    }
}
