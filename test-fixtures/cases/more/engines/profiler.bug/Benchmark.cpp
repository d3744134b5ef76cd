#include "GpuProfiler.h"
#include <d3d12.h>

void Benchmark(gfx::GpuProfiler& profiler, gfx::Fence& fence, ID3D12CommandQueue* queue, ID3D12GraphicsCommandList* list) {
    const auto zone = profiler.BeginZone(list, "Benchmark");
    list->Dispatch(64, 64, 1);
    profiler.EndZone(list, zone);
    list->Close();
    queue->ExecuteCommandLists(1, CommandListCast(&list));
    fence.WaitOnGpu(queue, fence.Signal(queue));
    profiler.Collect();
}
