#include <d3d12.h>

struct Device {
    void Listen(ID3D12InfoQueue1* queue);
    void StopListening(ID3D12InfoQueue1* queue);
    DWORD m_cookie = 0;
};
