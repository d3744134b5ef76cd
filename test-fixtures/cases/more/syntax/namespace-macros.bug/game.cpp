#include "Core.h"

void Think();
void Tick() {
    engine::Marker("Tick"); // expect: empty-scope
    Think();
}
