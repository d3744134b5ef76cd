#include "Debug.h"
#include <d3d12.h>

void Detach(ID3D12InfoQueue1* queue) {
    queue->UnregisterMessageCallback(g_cookie); // expect: callback-cookie
}
