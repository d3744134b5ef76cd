#include <pix3.h>

void Mark(int width, int n, double ms, const char* text) {
    PIXSetMarker(0, "%*s %-8.3f %+05d", width, text, ms, n);
    PIXSetMarker(0, "%*d", width, n); // expect: format-mismatch
    PIXSetMarker(0, "%.*f", width, ms); // expect: format-mismatch
}
