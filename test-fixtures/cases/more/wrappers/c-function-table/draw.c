#include "gfx.h"

int draw(void* cmd, int count) {
    gfx.push(cmd, "draw");
    gfx.pop(cmd);
    return 1;
}
