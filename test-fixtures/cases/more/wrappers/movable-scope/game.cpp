#include <d3d12.h>
#include <pix3.h>

class Region {
public:
    Region(ID3D12GraphicsCommandList* list, const char* name) : m_list(list) { PIXBeginEvent(list, 0, name); }
    Region(Region&& other) noexcept : m_list(std::exchange(other.m_list, nullptr)) {}
    ~Region() { if (m_list) PIXEndEvent(m_list); }
private:
    ID3D12GraphicsCommandList* m_list;
};
Region Open(ID3D12GraphicsCommandList* list) {
    Region region(list, "Pass");
    return region;
}
void Draw(ID3D12GraphicsCommandList* list, int n) {
    Region first = Open(list);
    if (n == 0) return;
    Region second(std::move(first));
}
