#include "labels.h"

void Draw(bool isEmpty) {
    PushLabel("Draw"); // expect: unclosed-event
    if (isEmpty) return;
    PopLabel();
}
