#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, const std::vector<std::string>& names, const std::filesystem::path& file) {
    for (const auto& name : names) {
        PIXScopedEvent(list, 0, "%s in %ls", name.c_str(), file.c_str());
        list->Dispatch(1, 1, 1);
    }
}
