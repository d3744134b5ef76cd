#include <d3d12.h>
#include <pix3.h>

enum class Opened { None, Cpu, Gpu };
void Pass(ID3D12GraphicsCommandList* list, bool trace) {
    Opened opened = Opened::None;
    if (trace && list) { PIXBeginEvent(list, 0, "Pass"); opened = Opened::Gpu; }
    else if (trace) { PIXBeginEvent(0, "Pass"); opened = Opened::Cpu; }
    switch (opened) {
    case Opened::Gpu: PIXEndEvent(list); break;
    case Opened::Cpu: PIXEndEvent(); break;
    case Opened::None: break;
    }
}
