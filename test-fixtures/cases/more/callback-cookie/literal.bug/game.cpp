#include "Log.h"
#include <d3d12.h>

void Detach(ID3D12InfoQueue1* queue) {
    queue->UnregisterMessageCallback(0); // expect: callback-cookie
}
