#include "render/View.h"

void DrawHair(View* view, int strands) {
    VIEW_BEGIN("Hair");
    VIEW_END;
}
