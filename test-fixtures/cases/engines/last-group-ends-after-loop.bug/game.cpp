#include <d3d12.h>
#include <pix3.h>

void DrawSwatches(ID3D12GraphicsCommandList* list) {
    std::vector<Swatch> swatches = AllSwatches();
    for (size_t i = 0; i < swatches.size(); i++) {
        if (i == 0 || swatches[i].format != swatches[i - 1].format) {
            PIXBeginEvent(list, 0, "Format"); // expect: unclosed-event
        }
        list->DrawInstanced(4, 1, 0, 0);
    }
    PIXEndEvent(list);
}

void DrawLayers(const Scene& scene) {
    const auto& layers = scene.layers;
    bool isFirst = true;
    for (const Layer& layer : layers) {
        if (!isFirst) PIXEndEvent();
        PIXBeginEvent(0, "Layer");
        isFirst = false;
    }
    PIXEndEvent(); // expect: unmatched-end
}
