#include <pix3.h>

bool NextJob(int* job);
void Worker() {
    for (;;) {
        int job;
        PIXBeginEvent(0, "Job"); // expect: unclosed-event
        if (!NextJob(&job)) {
            break;
        }
        PIXEndEvent();
    }
}
