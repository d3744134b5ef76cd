#include <d3d12.h>
#include <pix3.h>

class Zone {
public:
    Zone(ID3D12GraphicsCommandList* list, UINT colour, const char* name) : m_list{ list } { Begin(colour, name); }
    Zone(ID3D12GraphicsCommandList* list, const char* name) : Zone(list, 0, name) {}
    Zone(ID3D12GraphicsCommandList* list, const std::string& name, bool on) : m_list(on ? list : nullptr) { if (on) Begin(0, name.c_str()); }
    ~Zone() { if (m_list) PIXEndEvent(m_list); }
private:
    void Begin(UINT colour, const char* name) { PIXBeginEvent(m_list, colour, name); }
    ID3D12GraphicsCommandList* m_list;
};
void Draw(ID3D12GraphicsCommandList* list, bool on) {
    Zone outer(list, std::string("Outer"), on);
    Zone inner = Zone(list, "Inner");
    list->Dispatch(1, 1, 1);
}
