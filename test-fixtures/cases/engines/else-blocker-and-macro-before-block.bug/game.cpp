#include <pix3.h>

#define CHECK_THAT(test) switch (0) case 0: default: if (test) ; else Complain()

void Draw(int count, bool isEmpty) {
    PIXBeginEvent(0, "Draw"); // expect: unclosed-event
    for (int i = 0; i < count; ++i) {
        CHECK_THAT(i < 8);
    }
    NOT_ON_CONSOLES
    {
        if (count > 4) { Trim(); }
    }
    if (isEmpty) return;
    PIXEndEvent();
}
