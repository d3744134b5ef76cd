#include <d3d12.h>
#include <pix3.h>

static bool NextPass(ID3D12GraphicsCommandList* list, int& pass) {
    if (pass == 3) return false;
    PIXBeginEvent(list, 0, "Pass %d", pass++);
    return true;
}
static void EndPass(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
void Draw(ID3D12GraphicsCommandList* list, bool skip) {
    int pass = 0;
    while (NextPass(list, pass)) {
        list->Dispatch(1, 1, 1);
        EndPass(list);
    }
}
