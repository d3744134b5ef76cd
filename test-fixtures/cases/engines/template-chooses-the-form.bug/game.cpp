#include <pix3.h>
#include <string_view>

template <class... Values> void Push(ID3D12GraphicsCommandList* list, std::string_view name, Values... values) {
    PIXBeginEvent(list, 0, name.data(), values...);
}
template <class... Values> void Push(std::string_view name, Values... values) {
    PIXBeginEvent(0, name.data(), values...);
}
inline void Pop(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
inline void Pop() { PIXEndEvent(); }

template <class First> struct Zone {
    template <class... Others> Zone(First first, Others... others) : first(first) { Push(first, others...); }
    ~Zone() {
        if constexpr (IsCommandList<First>) Pop(first);
        else Pop();
    }
    First first;
};

void Draw(ID3D12GraphicsCommandList* list) {
    Zone onGpu(list, "Sky");
    Zone onCpu("Culling");
    Zone<const char*>("Sorting"); // expect: empty-scope
    list->DrawInstanced(3, 1, 0, 0);
}
