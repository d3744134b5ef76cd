#include <d3d12.h>
#include <pix3.h>

void Frame(std::span<ID3D12GraphicsCommandList*> lists) {
    for (auto* list : lists) PIXBeginEvent(list, 0, "Worker");
    for (auto* list : lists) list->Dispatch(1, 1, 1);
    for (size_t i = 0; i < lists.size(); ++i) PIXEndEvent(lists[i]);
}
