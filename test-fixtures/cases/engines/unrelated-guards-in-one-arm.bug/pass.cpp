#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool isLit, bool isShadowed) {
    if (!(isLit && isShadowed)) {
        if (isShadowed) PIXBeginEvent(list, 0, "Shadow"); // expect: unclosed-event
        if (isLit) PIXEndEvent(list); // expect: unmatched-end
    }
}

void Frame(ID3D12GraphicsCommandList* list, bool isLit, bool isShadowed) { Pass(list, isLit, isShadowed); }
