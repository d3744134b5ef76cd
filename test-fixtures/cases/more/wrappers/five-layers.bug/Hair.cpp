#include "render/View.h"

void DrawHair(View* view, int strands) {
    VIEW_BEGIN("Hair"); // expect: unclosed-event
    if (strands == 0) return;
    VIEW_END;
}
