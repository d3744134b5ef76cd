#include <pix3.h>

class Zone {
public:
    Zone(ID3D12GraphicsCommandList* list, const char* name) : target(list), sort(List) { PIXBeginEvent(list, 0, name); }
    Zone(ID3D12CommandQueue* queue, const char* name) : target(queue), sort(Queue) { PIXBeginEvent(queue, 0, name); }
    ~Zone() {
        if (sort == List) PIXEndEvent(static_cast<ID3D12GraphicsCommandList*>(target));
        else if (sort == Queue) PIXEndEvent(static_cast<ID3D12CommandQueue*>(target));
        else PIXEndEvent();
    }

private:
    enum Sort { None, List, Queue };
    void* target;
    Sort sort;
};

void Submit(ID3D12GraphicsCommandList* list, ID3D12CommandQueue* queue) {
    Zone onQueue(queue, "Frame");
    Zone onList(list, "Sky");
}
