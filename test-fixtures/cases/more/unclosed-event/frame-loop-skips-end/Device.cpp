#include "Device.h"
#include <pix3.h>

void Device::BeginFrame() { PIXBeginEvent(m_queue, 0, L"Frame"); }
void Device::EndFrame() { PIXEndEvent(m_queue); }
