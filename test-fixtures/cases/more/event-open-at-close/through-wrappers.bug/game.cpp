#include "Context.h"
#include <d3d12.h>
#include <pix3.h>

void Upload(Context& context, ID3D12CommandQueue* queue) {
    PIXScopedEvent(queue, 0, "Submit");
    context.Push("Upload");
    context.Close(); // expect: event-open-at-close
    context.Reset();
    context.Pop();
}
