#include <pix3.h>

struct Pass {
    virtual void Execute(ID3D12GraphicsCommandList* list) = 0;
};

struct Shadows : Pass {
    void Execute(ID3D12GraphicsCommandList* list) override {
        PIXBeginEvent(list, 0, "Shadows"); // expect: unclosed-event
        list->Dispatch(1, 1, 1);
    }
};

struct Bloom : Pass {
    void Execute(ID3D12GraphicsCommandList* list) override {
        PIXBeginEvent(list, 0, "Bloom");
        list->Dispatch(1, 1, 1);
        PIXEndEvent(list);
    }
};
