#include <pix3.h>

bool NextJob(int* job);
void Worker() {
    for (;;) {
        int job;
        PIXBeginEvent(0, "Job");
        if (!NextJob(&job)) {
            PIXEndEvent();
            break;
        }
        PIXEndEvent();
    }
}
