#include <d3d12.h>
#include <pix3.h>

#define RETURN_UNLESS(test) if (!(test)) return
#define JOIN_NOW(a, b) a##b
#define JOIN(a, b) JOIN_NOW(a, b)

bool Ready();
void Work();
int Count();
void Use(int count);

namespace gfx
{
struct Recorder
{
    ID3D12GraphicsCommandList* list;
    void BeginZone(const char* name) { PIXBeginEvent(list, 0, name); }
    void EndZone() { PIXEndEvent(list); }
};

struct Zone
{
    Recorder* m_recorder;
    Zone(const char* name, Recorder* recorder) : m_recorder(recorder) { m_recorder->BeginZone(name); }
    ~Zone() { m_recorder->EndZone(); }
};

struct CpuZone
{
    explicit CpuZone(const char* name) { PIXBeginEvent(0, "%s", name); }
    ~CpuZone() { PIXEndEvent(); }
};
}

#define CPU_ZONE(name) gfx::CpuZone JOIN(zone, __LINE__)(name)

// unsafe: Use PIXScopedEvent, which ends the event on every path
void HiddenReturn(ID3D12GraphicsCommandList* list, bool skip)
{
    PIXBeginEvent(list, 7, "Hidden");
    if (skip)
    {
        PIXEndEvent(list);
        return;
    }
    RETURN_UNLESS(Ready());
    Work();

    PIXEndEvent(list);
}

// unsafe: Use Zone, which ends the event on every path
void OwnClass(gfx::Recorder* recorder)
{
    recorder->BeginZone("Class");
    RETURN_UNLESS(Ready());

    // Comments move with the code.
#if GAME_EDITOR
    Work();
#endif
    recorder->EndZone();
    Work();
}

// unsafe: Use CPU_ZONE, which ends the event on every path
void OwnMacro()
{
    PIXBeginEvent(0, "Macro");
    RETURN_UNLESS(Ready());
    PIXEndEvent();
}

// no fix
void VariableOutlivesTheEvent(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 7, "Variable");
    RETURN_UNLESS(Ready());
    const int count = Count();
    PIXEndEvent(list);
    Use(count);
}
