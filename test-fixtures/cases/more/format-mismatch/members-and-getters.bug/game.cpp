#include <d3d12.h>
#include <pix3.h>

class Light {
public:
    const std::wstring& Name() const { return m_name; }
    float Radius() const;
    void Mark(ID3D12GraphicsCommandList* list, const DirectX::XMFLOAT3& at, std::vector<std::string>& tags) const {
        const auto radius = Radius();
        PIXSetMarker(list, 0, L"%s", m_name); // expect: format-mismatch
        PIXSetMarker(list, 0, L"%u", radius); // expect: format-mismatch
        PIXSetMarker(list, 0, L"%f", at); // expect: format-mismatch
        PIXSetMarker(list, 0, L"%hs", tags[0]); // expect: format-mismatch
        PIXSetMarker(list, 0, TEXT("%f"), 1); // expect: format-mismatch
    }
private:
    std::wstring m_name;
};
