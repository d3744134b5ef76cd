#include "Timer.h"
#include <d3d12.h>

struct Frames {
    void Frame() {
        timer.Stamp(index);
        timer.Submit();
        timer.queue->Signal(timer.fence.Get(), ++timer.value);
        index = (index + 1) % 8;
        timer.device->ResolveQueryData(timer.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, index, 1, timer.ticks);
    }
    Timer timer;
    UINT index = 0;
};
