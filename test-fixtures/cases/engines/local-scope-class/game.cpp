#include <pix3.h>

#define JOIN2(a, b) a##b
#define JOIN(a, b) JOIN2(a, b)
#define ZONE(target, text) \
    class Zone { \
        ID3D12GraphicsCommandList* list; \
    public: \
        Zone(ID3D12GraphicsCommandList* list, const char* name) : list(list) { PIXBeginEvent(list, 0, name); } \
        Zone(const Zone&) = delete; \
        ~Zone() { PIXEndEvent(this->list); } \
    } JOIN(zone, __LINE__)(target, text);

void Nested(ID3D12GraphicsCommandList* list, ID3D12GraphicsCommandList* other, bool isEmpty) {
    ZONE(list, "Frame");
    if (isEmpty) return;
    {
        ZONE(other, "Compute");
    }
}

void OnlyEnds(ID3D12GraphicsCommandList* list, bool isEmpty) {
    struct Closer {
        ID3D12GraphicsCommandList* target;
        ~Closer() { PIXEndEvent(target); }
    };
    PIXBeginEvent(list, 0, "Sky");
    Closer closer{list};
    if (isEmpty) return;
    list->DrawInstanced(3, 1, 0, 0);
}

void Optional(ID3D12GraphicsCommandList* list, bool isShown) {
    struct Maybe {
        Maybe(bool isOn, const char* name = "Fog") : isOn{isOn} { if (isOn) PIXBeginEvent(0, name); }
        ~Maybe() { if (isOn) PIXEndEvent(); }
        bool isOn = false;
    };
    Maybe first(isShown);
    Maybe second(!isShown, "Haze");
    ZONE(list, "Always");
}
