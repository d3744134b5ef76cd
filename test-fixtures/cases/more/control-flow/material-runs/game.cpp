#include <d3d12.h>
#include <pix3.h>

struct Item { int material; };
void Batch(ID3D12GraphicsCommandList* list, const std::vector<Item>& items) {
    int current = -1;
    for (const Item& item : items) {
        if (item.material != current) {
            if (current != -1) PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Material %d", item.material);
            current = item.material;
        }
        list->DrawInstanced(3, 1, 0, 0);
    }
    if (current != -1) PIXEndEvent(list);
}
