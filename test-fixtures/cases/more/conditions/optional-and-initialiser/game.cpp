#include <d3d12.h>
#include <pix3.h>

std::optional<std::string> LabelOf(int);
void Pass(ID3D12GraphicsCommandList* list, int id) {
    const auto label = LabelOf(id);
    if (label.has_value()) PIXBeginEvent(list, 0, label->c_str());
    list->Dispatch(1, 1, 1);
    if (label) PIXEndEvent(list);
}
