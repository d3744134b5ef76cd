#include <d3d12.h>
#include <pix3.h>

struct File { void Close(); };
struct Capture {
    void Save() {
        m_file->Close();
        PIXSetMarker(m_list, 0, "Saved");
    }
    File* m_file;
    ID3D12GraphicsCommandList* m_list;
};
