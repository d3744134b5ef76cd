#include <d3d12.h>
#include <pix3.h>

struct Item { bool startsGroup; };
void Batch(ID3D12GraphicsCommandList* list, const std::vector<Item>& items) {
    bool open = false;
    for (const Item& item : items) {
        if (item.startsGroup) {
            if (open) PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Group");
            open = true;
        }
        list->DrawInstanced(3, 1, 0, 0);
    }
    if (open) PIXEndEvent(list);
}
