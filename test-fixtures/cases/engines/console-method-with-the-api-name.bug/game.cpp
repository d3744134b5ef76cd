#include <d3d9.h>

#if ON_CONSOLE
#define PUSH_LABEL(name) static_cast<ID3D11DeviceContextX*>(g_context)->PIXBeginEvent(name)
#define POP_LABEL() static_cast<ID3D11DeviceContextX*>(g_context)->PIXEndEvent()
#else
#define PUSH_LABEL(name) D3DPERF_BeginEvent(0, name)
#define POP_LABEL() D3DPERF_EndEvent()
#endif

void Draw(bool isEmpty) {
    PUSH_LABEL(L"Sky"); // expect: unclosed-event
    if (isEmpty) return;
    POP_LABEL();
}
