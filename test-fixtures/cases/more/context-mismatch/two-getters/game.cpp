#include <d3d12.h>
#include <pix3.h>

class Device {
public:
    ID3D12GraphicsCommandList* Graphics() const { return m_graphics; }
    ID3D12GraphicsCommandList* Compute() const { return m_compute; }
private:
    ID3D12GraphicsCommandList* m_graphics;
    ID3D12GraphicsCommandList* m_compute;
};
void Frame(Device& device) {
    PIXBeginEvent(device.Compute(), 0, "Ao");
    PIXEndEvent(device.Compute());
}
