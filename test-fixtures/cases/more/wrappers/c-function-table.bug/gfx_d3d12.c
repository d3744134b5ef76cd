#include "gfx.h"
#include <d3d12.h>

static void d3d12_push(void* cmd, const char* name) {
    ID3D12GraphicsCommandList_BeginEvent((ID3D12GraphicsCommandList*)cmd, 1, name, (UINT)strlen(name) + 1);
}
static void d3d12_pop(void* cmd) { ID3D12GraphicsCommandList_EndEvent((ID3D12GraphicsCommandList*)cmd); }
void d3d12_init(void) { gfx.push = d3d12_push; gfx.pop = d3d12_pop; }
