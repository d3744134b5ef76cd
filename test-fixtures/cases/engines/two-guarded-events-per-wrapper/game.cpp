#include <pix3.h>

struct Profiler {
    bool isCoarse;
    bool isFine;

    void Start(const char* name) {
        if (isCoarse) PIXBeginEvent(0, "Zone");
        if (isFine) PIXBeginEvent(0, name);
    }

    void Stop() {
        if (isCoarse) PIXEndEvent();
        if (isFine) PIXEndEvent();
    }
};
