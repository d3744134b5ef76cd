#include <pix3.h>

enum class Queue { Graphics, Compute, Copy };

void Submit(Queue queue) {
    switch (queue) {
    case Queue::Graphics: PIXBeginEvent(0, "Graphics"); break;
    case Queue::Compute: PIXBeginEvent(0, "Compute"); break;
    default:
        report_error("unhandled queue");
        break;
    }
    Flush(queue);
    PIXEndEvent();
}

void LeavesOnError(Queue queue) {
    PIXBeginEvent(0, "Wait"); // expect: unclosed-event
    switch (queue) {
    case Queue::Graphics: Flush(queue); break;
    default:
        report_error("unhandled queue");
        return;
    }
    PIXEndEvent();
}
