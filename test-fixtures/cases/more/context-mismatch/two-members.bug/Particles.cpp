#include "Particles.h"
#include <pix3.h>

void Particles::Simulate() {
    PIXBeginEvent(m_compute.Get(), 0, "Simulate");
    m_compute->Dispatch(64, 1, 1);
    PIXEndEvent(m_graphics.Get()); // expect: context-mismatch
}
