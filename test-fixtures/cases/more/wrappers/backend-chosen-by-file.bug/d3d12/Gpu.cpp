#include "../Gpu.h"
#include <d3d12.h>
#include <pix3.h>

struct Cmd { ID3D12GraphicsCommandList* list; };
void GpuPush(Cmd* cmd, const char* name) { PIXBeginEvent(cmd->list, 0, name); }
void GpuPop(Cmd* cmd) { PIXEndEvent(cmd->list); }
