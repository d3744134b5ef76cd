#include <pix3.h>

#define RHI_PURE = 0
#define RHI_POINTERS(name) class name; using name##Ptr = Shared<name>; using name##UPtr = Unique<name>;
#define RHI_IMPLEMENT(name, base) class name final : public base

RHI_POINTERS(Recorder)

class Recorder {
public:
    RHI_API void OpenLabel(const char* name) RHI_PURE;
    RHI_API void CloseLabel() RHI_PURE;
};

class Timeline {
public:
    void OpenLabel(const char* name);
    void CloseLabel();
};

RHI_IMPLEMENT(Direct3dRecorder, Recorder)
{
public:
    void OpenLabel(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void CloseLabel() { PIXEndEvent(m_list); }

private:
    ID3D12GraphicsCommandList* m_list;
};

void DrawSky(RecorderPtr recorder, bool isIndoors) {
    recorder->OpenLabel("Sky"); // expect: unclosed-event
    if (isIndoors) return;
    recorder->CloseLabel();
}

struct OneShot {
    RecorderPtr operator->();
};

void Pick(bool isIndoors) {
    OneShot recorder;
    recorder->OpenLabel("Pick"); // expect: unclosed-event
    if (isIndoors) return;
    recorder->CloseLabel();
}

void DrawSea(const RecorderUPtr& recorder, bool isIndoors) {
    recorder->OpenLabel("Sea"); // expect: unclosed-event
    if (isIndoors) return;
    recorder->CloseLabel();
}
