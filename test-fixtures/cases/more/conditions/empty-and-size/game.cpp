#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, const std::string& name) {
    if (!name.empty()) PIXBeginEvent(list, 0, name.c_str());
    list->Dispatch(1, 1, 1);
    if (name.size() > 0) PIXEndEvent(list);
}
