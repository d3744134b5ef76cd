#include <pix3.h>

void Label(bool isFar, int steps, float range) {
    PIXSetMarker(0, "%f %f %g %f", 3.0f, -1.f, 1e3, .0);
    PIXSetMarker(0, "%f %f %f", isFar ? 2.0f : 1, isFar ? 1 : 2.0f, isFar ? steps : range);
    PIXSetMarker(0, "%d %d %c", 0xE1, isFar ? 1 : steps, 'e');
    PIXSetMarker(0, "%d", 2.0f); // expect: format-mismatch
    PIXSetMarker(0, "%f", 2); // expect: format-mismatch
}
