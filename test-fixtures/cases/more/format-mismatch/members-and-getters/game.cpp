#include <d3d12.h>
#include <pix3.h>

class Light {
public:
    const std::wstring& Name() const { return m_name; }
    float Radius() const;
    void Mark(ID3D12GraphicsCommandList* list, const DirectX::XMFLOAT3& at, std::vector<std::string>& tags) const {
        const auto radius = Radius();
        PIXSetMarker(list, 0, L"%s %f %f %hs", Name().c_str(), radius, at.x, tags[0].c_str());
    }
private:
    std::wstring m_name;
};
