#include "Skinning.h"
#include <d3d12.h>

void Frame(Skinning& skinning, std::span<const Bone> bones, bool headless, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    skinning.SetBones(bones);
    if (headless) skinning.ClearBone(7);
    queue->ExecuteCommandLists(1, &list);
}
