#include <pix3.h>

void Update(float dt) {
    PIXScopedEvent(PIX_COLOR_INDEX(1), "Update");
    if (dt <= 0) {
        return;
    }
}
