#include <d3d12.h>
#include <pix3.h>

struct Baker {
    Baker(ID3D12GraphicsCommandList* list, int n) try : m_list{ list }, m_n(n) {
        PIXBeginEvent(list, 0, "Create");
        PIXEndEvent(list);
    } catch (...) {}
    bool operator()(int face) const & {
        PIXBeginEvent(m_list, 0, "Face");
        PIXEndEvent(m_list);
        return true;
    }
    ID3D12GraphicsCommandList* m_list;
    int m_n;
};
