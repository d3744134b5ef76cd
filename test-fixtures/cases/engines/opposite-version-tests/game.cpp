#include <pix3.h>

struct Recorder {
    ID3D12GraphicsCommandList* list;

    void Push(const wchar_t* name) {
#if SDK_LEVEL < 4 || SDK_FLAVOUR != 2 || TOOLSET > 140
        (void)name;
#else
        PIXBeginEvent(list, 0, name);
#endif
    }

    void Pop() {
#if SDK_LEVEL >= 4 && SDK_FLAVOUR == 2 && TOOLSET <= 140
        PIXEndEvent(list);
#endif
    }
};
