#include <d3d12.h>
#include <pix3.h>

class Pool {
public:
    ID3D12GraphicsCommandList* Current() { return m_lists[m_index]; }
    void Submit() { Current()->Close(); m_index = (m_index + 1) % 4; }
private:
    ID3D12GraphicsCommandList* m_lists[4];
    int m_index = 0;
};
void Frame(Pool& pool) {
    PIXSetMarker(pool.Current(), 0, "First");
    pool.Submit();
    PIXSetMarker(pool.Current(), 0, "Second");
}
