#include <pix3.h>

struct Context {
    void PIXSetMarker(const char* format, int a, int b);
    void Draw() { PIXSetMarker("%d", 1, 2); }
};
