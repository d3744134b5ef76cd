#include <d3d12.h>

const char* Describe(int kind);

// unsafe: Add the missing End before the return
static const char* Draw(ID3D12GraphicsCommandList* list, int kind)
{
    ID3D12GraphicsCommandList_BeginEvent(list, 1, "Draw", 5);
    if (kind != 0)
        return Describe(kind);
    ID3D12GraphicsCommandList_EndEvent(list);
    return "";
}

// unsafe: Add the missing End at the end of the block
void DrawBoth(ID3D12GraphicsCommandList* list)
{
    ID3D12GraphicsCommandList_BeginEvent(list, 1, "Both", 5);
    Draw(list, 0);
    Draw(list, 1);
}
