#include <cassert>
#include <pix3.h>

struct Context {
    bool isBusy;
    void Submit(int first, int last) { assert(first < last); isBusy = true; }
    void Verify(bool isFine) { assert(isFine); isBusy = false; }
};

void Draw(Context& context, bool isBroken) {
    PIXBeginEvent(0, "Draw"); // expect: unclosed-event
    context.Submit(0, 0);
    if (context.isBusy && isBroken) return;
    PIXEndEvent();
}

void GivesUp(Context& context, bool isBroken) {
    PIXBeginEvent(0, "Cull");
    if (isBroken) {
        context.Verify(false);
        if (!context.isBusy) return;
    }
    PIXEndEvent();
}
