#include <d3d12.h>
#include <pix3.h>

void Walk(ID3D12GraphicsCommandList* list, const std::vector<std::string>& path) {
    int depth = 0;
    for (const auto& part : path) {
        if (part.empty()) continue;
        PIXBeginEvent(list, 0, part.c_str());
        ++depth;
    }
    list->Dispatch(1, 1, 1);
    while (depth-- > 0) PIXEndEvent(list);
}
