#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, float fade, const char* name, const std::string& tag) {
    if (fade > 0.0f) PIXBeginEvent(list, 0, "Fade");
    if (name && *name) PIXBeginEvent(list, 0, name);
    if (tag != "") PIXBeginEvent(list, 0, tag.c_str());
    if (!(tag == "")) PIXEndEvent(list);
    if (name != nullptr && name[0] != '\0') PIXEndEvent(list);
    if (0.f < fade) PIXEndEvent(list);
}
