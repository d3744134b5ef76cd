#include "api.h"

void Draw(Commands* commands, bool skip) {
    gpu_push(commands, "Draw"); // expect: unclosed-event
    if (skip) return;
    gpu_pop(commands);
}
