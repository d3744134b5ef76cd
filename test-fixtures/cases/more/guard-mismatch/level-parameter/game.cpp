#include <d3d12.h>
#include <pix3.h>

extern int g_level;
void Open(ID3D12GraphicsCommandList* list, int level, const char* name) { if (level <= g_level) PIXBeginEvent(list, 0, name); }
void Shut(ID3D12GraphicsCommandList* list, int detail) { if (g_level >= detail) PIXEndEvent(list); }
void Draw(ID3D12GraphicsCommandList* list) { Open(list, 2, "Draw"); Shut(list, 2); }
