#include <pix3.h>

class Device {
public:
    void StartFrame() {
        CheckArguments();
        BeginFrame();
    }

    void DrawFrame() {
        CheckArguments();
        ReloadChangedFiles();
        UpdateTheResolution();
        FillTheUniformBuffer();
        Render();
        Present();
    }

private:
    void BeginFrame() {
        WaitForFence();
        PIXBeginEvent(m_list, 0, "Prepare");
    }

    void Render() {
        PIXEndEvent(m_list);
        TraceRays();
    }

    ID3D12GraphicsCommandList* m_list;
};

void ApiStartFrame(Device& device) { device.StartFrame(); }
void ApiDrawFrame(Device& device) { device.DrawFrame(); }
