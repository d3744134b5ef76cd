#include "Context.h"
#include <d3d12.h>
#include <pix3.h>

void Upload(Context& context, ID3D12CommandQueue* queue) {
    PIXScopedEvent(queue, 0, "Submit");
    context.Push("Upload");
    context.Pop();
    context.Close();
    context.Reset();
}
