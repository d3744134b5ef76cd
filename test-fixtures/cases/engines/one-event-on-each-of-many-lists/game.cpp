#include <pix3.h>

ID3D12GraphicsCommandList* g_primary[4];
ID3D12GraphicsCommandList* g_secondary[8][8];
extern int g_counts[8];

void BeginFrame() {
    for (int i = 0; i < 4; ++i) PIXBeginEvent(g_primary[i], 0, "Primary");
    for (int i = 0; i < 8; ++i) {
        for (int j = 0; j < g_counts[i]; ++j) PIXBeginEvent(g_secondary[i][j], 0, "Secondary");
    }
}

void EndFrame() {
    for (int i = 0; i < 8; ++i) {
        for (int j = 0; j < g_counts[i]; ++j) PIXEndEvent(g_secondary[i][j]);
    }
    for (int i = 0; i < 4; ++i) PIXEndEvent(g_primary[i]);
}
