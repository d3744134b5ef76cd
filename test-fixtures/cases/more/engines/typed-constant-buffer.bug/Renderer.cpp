#include "ConstantBuffer.h"
#include <d3d12.h>

struct View { float time; float exposure; };
class Renderer {
public:
    void Init(ID3D12Device* device) {
        CD3DX12FeatureSupport features;
        features.Init(device);
        m_view.Create(device, DeviceCaps{ features.ManualWriteTrackingResourceSupported() == TRUE });
    }
    void Frame(ID3D12CommandQueue* queue, ID3D12CommandList* list, float time) {
        m_view.Data().time = time;
        m_view.Commit();
        m_view.Data().exposure = 1; // expect: untracked-write
        queue->ExecuteCommandLists(1, &list);
    }
private:
    ConstantBuffer<View> m_view;
};
