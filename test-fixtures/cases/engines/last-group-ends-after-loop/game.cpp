#include <d3d12.h>
#include <pix3.h>

void DrawSwatches(ID3D12GraphicsCommandList* list) {
    std::vector<Swatch> swatches = AllSwatches();
    for (size_t i = 0; i < swatches.size(); i++) {
        if (i == 0 || swatches[i].format != swatches[i - 1].format) {
            if (i != 0) PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Format");
        }
        list->DrawInstanced(4, 1, 0, 0);
    }
    PIXEndEvent(list);
}

void DrawLayers() {
    auto layers = AllLayers();
    bool isFirst = true;
    for (const Layer& layer : layers) {
        if (!isFirst) PIXEndEvent();
        PIXBeginEvent(0, "Layer");
        isFirst = false;
    }
    PIXEndEvent();
}
