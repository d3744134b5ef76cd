#include <pix3.h>

void Update(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Update");

    PIXBeginEvent(list, 0, "Blend shapes"); // expect: unclosed-event
    {
        list->Dispatch(1, 1, 1);
    }

    PIXBeginEvent(list, 0, "Bones");
    {
        list->Dispatch(2, 1, 1);
    }
    PIXEndEvent(list);

    PIXEndEvent(list);
}
