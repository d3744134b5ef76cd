#include <pix3.h>

struct ListBase { virtual void Seal() {} };
struct List : ListBase {
    void Open() { PIXBeginEvent(native, 0, "List"); }
    void Seal() override { PIXEndEvent(native); }
    ID3D12GraphicsCommandList* native;
};

struct Batch {
    virtual void BeginWork(List* list) = 0;
    virtual void EndWork(List* list) = 0;
};

struct OwnBatch : Batch {
    void BeginWork(List* list) override {
        list->Open();
        PIXBeginEvent(list->native, 0, "Work");
    }
    void EndWork(List* list) override {
        PIXEndEvent(list->native);
        static_cast<ListBase*>(list)->Seal();
    }
};

struct SharedBatch : Batch {
    void BeginWork(List* list) override { PIXBeginEvent(list->native, 0, "Work"); }
    void EndWork(List* list) override { PIXEndEvent(list->native); }
};

void Record(Batch& batch, List* list) {
    batch.BeginWork(list);
    Draw(list);
    batch.EndWork(list);
}
