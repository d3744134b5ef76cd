#include <pix3.h>

#define LIKELY(test) __builtin_expect(bool(test), 1)

class Recorder {
public:
    void PushLabel(int slot, const char* name) { PIXBeginEvent(ListFor(slot), 0, name); }
    void PopLabel(int slot) { PIXEndEvent(ListFor(slot)); }
    void Dispatch(int slot) { ListFor(slot)->Dispatch(1, 1, 1); }
    void EndList(ID3D12GraphicsCommandList* list) {
        if (m_annotate) PIXEndEvent(list);
    }

private:
    ID3D12GraphicsCommandList* BeginList(int slot) {
        ID3D12GraphicsCommandList* list = Allocate(slot);
        if (m_annotate) PIXBeginEvent(list, 0, "Commands");
        return list;
    }
    ID3D12GraphicsCommandList* ListFor(int slot) {
        ID3D12GraphicsCommandList* list = m_lists[slot];
        if (LIKELY(slot == 0 || list)) return list;
        list = BeginList(slot);
        m_lists[slot] = list;
        return list;
    }
    ID3D12GraphicsCommandList* m_lists[4];
    bool m_annotate;
};

void Clear(Recorder& recorder) {
    recorder.PushLabel(0, "Clear");
    recorder.Dispatch(0);
    recorder.PopLabel(0);
}

void Blit(Recorder& recorder, bool skip) {
    recorder.PushLabel(0, "Blit"); // expect: unclosed-event
    if (skip) return;
    recorder.PopLabel(0);
}
