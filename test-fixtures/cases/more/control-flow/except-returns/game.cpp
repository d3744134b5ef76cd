#include <pix3.h>

void Plugin();
int Call() {
    PIXBeginEvent(0, "Plugin");
    __try {
        Plugin();
    } __except (EXCEPTION_EXECUTE_HANDLER) {
        PIXEndEvent();
        return -1;
    }
    PIXEndEvent();
    return 0;
}
