#include <pix3.h>

#define D3D12_PUSH(list, name) PIXBeginEvent(list, 0, name)
#define D3D12_POP(list) PIXEndEvent(list)
#define D3D_CHECK(result) if (FAILED(result)) return

void Upload(ID3D12GraphicsCommandList* list, Buffer* buffer) {
    D3D12_PUSH(list, "Upload"); // expect: unclosed-event
    D3D_CHECK(buffer->Map());
    Copy(list, buffer);
    D3D12_POP(list);
}
