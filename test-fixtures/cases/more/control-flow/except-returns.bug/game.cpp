#include <pix3.h>

void Plugin();
int Call() {
    PIXBeginEvent(0, "Plugin"); // expect: unclosed-event
    __try {
        Plugin();
    } __except (EXCEPTION_EXECUTE_HANDLER) {
        return -1;
    }
    PIXEndEvent();
    return 0;
}
