#include <d3d9.h>

void Draw(bool on) {
    on && D3DPERF_BeginEvent(0, L"Draw"); // expect: unclosed-event
}
