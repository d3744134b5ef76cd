#include <pix3.h>

void Mark(int width, int n, double ms, const char* text) {
    PIXSetMarker(0, "%*s %-8.3f %+05d", width, text, ms, n);
}
