#include <pix3.h>

void BesideManualPair(ID3D12GraphicsCommandList* list, bool isEmpty) {
    struct Zone {
        Zone() { PIXBeginEvent(0, "Record"); }
        ~Zone() { PIXEndEvent(); }
    } zone;
    PIXBeginEvent(list, 0, "Sky"); // expect: unclosed-event
    if (isEmpty) return;
    PIXEndEvent(list);
}

void ArmedTooLate(ID3D12GraphicsCommandList* list, bool isEmpty) {
    PIXBeginEvent(list, 0, "Sea"); // expect: unclosed-event
    if (isEmpty) return;
    struct Closer {
        ID3D12GraphicsCommandList* list;
        ~Closer() { PIXEndEvent(list); }
    } closer = {list};
}

void WithMethods(ID3D12GraphicsCommandList* list) { // expect: analysis-incomplete
    struct Stage {
        void Next() { PIXEndEvent(); PIXBeginEvent(0, "Next"); }
        Stage() { PIXBeginEvent(0, "First"); }
        ~Stage() { PIXEndEvent(); }
    } stage;
    stage.Next();
}
