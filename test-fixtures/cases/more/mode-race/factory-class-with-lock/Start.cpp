#include "Factory.h"
#include <d3d12.h>

void Start(ID3D12Device* device) {
    Factory factory(device);
    auto fence = std::async(std::launch::async, [&] { return factory.MakeFence(); });
    auto queue = factory.MakeAnnotatedQueue();
    fence.get();
}
