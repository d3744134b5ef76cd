#include <pix3.h>

Pass MakeSkyPass(Shader shader, bool isIndoors) {
    return [program{Compile(shader)}, &cache(Cache()), isIndoors](ID3D12GraphicsCommandList* list) {
        PIXBeginEvent(list, 0, "Sky"); // expect: unclosed-event
        if (isIndoors) return;
        PIXEndEvent(list);
    };
}

void Copy(ID3D12GraphicsCommandList* list, bool isShared) {
    const Buffer& source = [&] -> const Buffer& {
        if (isShared) return SharedBuffer();
        return OwnBuffer();
    }();
    PIXBeginEvent(list, 0, "Copy"); // expect: unclosed-event
    if (source.IsEmpty()) return;
    PIXEndEvent(list);
}
