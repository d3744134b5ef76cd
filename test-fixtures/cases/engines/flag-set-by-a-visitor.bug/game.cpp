#include <pix3.h>

void DrawWithOverloads(ID3D12GraphicsCommandList* list, const Material& material, bool isHidden) {
    bool isMesh = false;
    std::visit(Overloaded{[&](const Sprite&) {}, [&](const Mesh&) { isMesh = true; }}, material);
    if (isMesh) {
        PIXBeginEvent(list, 0, "Mesh"); // expect: unclosed-event
        if (isHidden) return;
        PIXEndEvent(list);
    }
}

void DrawWithNamedVisitor(ID3D12GraphicsCommandList* list, const Material& material, bool isHidden) {
    bool isMesh = false;
    auto visitor = [&](const auto& part) { isMesh = part.HasVertices(); };
    std::visit(visitor, material);
    if (isMesh) {
        PIXBeginEvent(list, 0, "Mesh"); // expect: unclosed-event
        if (isHidden) return;
        PIXEndEvent(list);
    }
}

void DrawWithCallbacks(ID3D12GraphicsCommandList* list, const Material& material, bool isHidden) {
    Ref<Selector> selector = nullptr;
    library::Walk(material, {.onMesh = [&](const Mesh& mesh) { selector = mesh.selector; }});
    if (selector) {
        PIXBeginEvent(list, 0, "Mesh"); // expect: unclosed-event
        if (isHidden) return;
        PIXEndEvent(list);
    }
}
