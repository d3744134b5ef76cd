#include <pix3.h>

extern bool g_annotate;
void Original(int pass);
template <typename Hook> void Install(int slot);

struct BeforeGeometry {
    static void Run(int pass) {
        if (g_annotate) PIXBeginEvent(0, "Geometry %d", pass);
        Original(pass);
    }
};

struct AfterGeometry {
    static void Run(int pass) {
        Original(pass);
        if (g_annotate) PIXEndEvent();
    }
};

void InstallHooks() {
    Install<BeforeGeometry>(6);
    Install<AfterGeometry>(7);
}
