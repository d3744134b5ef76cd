#include <d3d12.h>
#include <pix3.h>

void Work();
void Present();

struct Device
{
    ID3D12GraphicsCommandList* lists[4];
    void PushMarker(const char* name, int lane) { PIXBeginEvent(lists[lane], 0, name); }
    void PopMarker(int lane) { PIXEndEvent(lists[lane]); }
};

struct Frame
{
    ID3D12GraphicsCommandList* list;
    void BeginFrame() { PIXBeginEvent(list, 0, "Frame"); }
    void EndFrame() { PIXEndEvent(list); Present(); }
};

#define CPU_ZONE_IN(name) PIXBeginEvent(0, name)
#define CPU_ZONE_OUT() PIXEndEvent()

// unsafe: Add the missing End at the end of the block
void Partner(Device& device, int lane)
{
    device.PushMarker("Partner", lane);
    Work();
}

// unsafe: Add the missing End at the end of the block
void Macro()
{
    CPU_ZONE_IN("Macro");
    Work();
}

// safe: Add the missing End before the return
void OwnEnd(Device* device, bool skip)
{
    device->PushMarker("Own", 2);
    if (skip)
        return;
    device->PopMarker(2);
}

// unsafe: Add the missing End before the return
void EndThatAlsoPresents(Frame& frame, bool minimized)
{
    frame.BeginFrame();
    if (minimized)
        return;
    frame.EndFrame();
}

struct Pass
{
    bool isReady;
    bool BeginEvent(ID3D12GraphicsCommandList* list)
    {
        if (!isReady)
            return false;
        PIXBeginEvent(list, 0, "Pass");
        return true;
    }
    void EndEvent(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
};

// safe: Add the missing End before the return
void BeginInACondition(Pass& pass, ID3D12GraphicsCommandList* list, bool skip)
{
    if (!pass.BeginEvent(list))
        return;
    if (skip)
        return;
    pass.EndEvent(list);
}
