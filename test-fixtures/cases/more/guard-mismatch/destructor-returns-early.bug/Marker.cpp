#include "Marker.h"
#include <d3d12.h>
#include <pix3.h>

void StopTimer();
Marker::Marker(ID3D12GraphicsCommandList* list, const char* name, bool timed) : m_list(list), m_timed(timed) {
    PIXBeginEvent(list, 0, name);
}
Marker::~Marker() {
    if (!m_timed) return;
        StopTimer();
    PIXEndEvent(m_list); // expect: guard-mismatch
}
