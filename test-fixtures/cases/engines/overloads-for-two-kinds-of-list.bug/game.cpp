#include <pix3.h>

struct List { ID3D12GraphicsCommandList* native; };
struct DirectList : List { void Draw(); void Skip(bool skip); };
struct DeferredList { void Record(const char* name); };

struct Markers {
    static void Push(List* list, const std::string& name) { PIXBeginEvent(list->native, 0, name.c_str()); }
    static void Pop(List* list) { PIXEndEvent(list->native); }
    static void Push(Ref<List> list, const std::string& name) { Push(list.get(), name); }
    static void Pop(Ref<List> list) { Pop(list.get()); }
    static void Push(Ref<DeferredList> list, const char* name) { list->Record(name); }
    static void Pop(Ref<DeferredList> list) { list->Record(nullptr); }
};

void DirectList::Draw() {
    Markers::Push(this, "Draw");
    Markers::Pop(this);
}

void Deferred(Ref<DeferredList> list) {
    Markers::Push(list, "Deferred");
    Markers::Pop(list);
}

void Derived(Ref<DirectList> list) {
    Markers::Push(list, "Derived");
    Markers::Pop(list);
}

void Leaky(Ref<List> list, bool skip) {
    Markers::Push(list, "Leaky"); // expect: unclosed-event
    if (skip) return;
    Markers::Pop(list);
}
