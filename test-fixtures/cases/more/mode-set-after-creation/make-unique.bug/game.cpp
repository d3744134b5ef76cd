#include "Annotations.h"
#include <d3d12.h>

struct Pool {
    explicit Pool(ID3D12Device4* device) {
        for (auto& list : lists) device->CreateCommandList1(0, D3D12_COMMAND_LIST_TYPE_DIRECT, D3D12_COMMAND_LIST_FLAG_NONE, IID_PPV_ARGS(&list));
    }
    ComPtr<ID3D12GraphicsCommandList> lists[3];
};
std::unique_ptr<Pool> g_pool;
void Init(ID3D12Device4* device) {
    g_pool = std::make_unique<Pool>(device);
    SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
}
