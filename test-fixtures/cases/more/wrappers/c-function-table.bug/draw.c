#include "gfx.h"

int draw(void* cmd, int count) {
    gfx.push(cmd, "draw"); // expect: unclosed-event
    if (!count) return 0;
    gfx.pop(cmd);
    return 1;
}
