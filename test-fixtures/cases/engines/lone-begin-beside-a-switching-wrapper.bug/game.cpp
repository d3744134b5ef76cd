#include <pix3.h>

class Renderer {
public:
    void SetLabel(const char* name, bool isOpening) {
        if (isOpening) PIXBeginEvent(0, name);
        else PIXEndEvent();
    }
};

class Pipeline {
public:
    void Execute() {
        Prepare();
        PIXBeginEvent(0, "Pipeline"); // expect: unclosed-event
        DrawScene();
        DrawOverlays();
    }
};

void Frame(Renderer& renderer, Pipeline& pipeline) {
    renderer.SetLabel("Frame", true);
    pipeline.Execute();
    renderer.SetLabel("Frame", false);
}
