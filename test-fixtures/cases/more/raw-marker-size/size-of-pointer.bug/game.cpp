#include <d3d12.h>

void Mark(ID3D12CommandQueue* queue, const char* text) {
    queue->SetMarker(1, text, sizeof(text)); // expect: raw-marker-size
}
