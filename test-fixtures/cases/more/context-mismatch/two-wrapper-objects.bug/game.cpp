#include "Context.h"

void Overlap(Context& graphics, Context& compute) {
    compute.Push("Ao");
    compute.Draw(1);
    graphics.Pop(); // expect: context-mismatch
}
