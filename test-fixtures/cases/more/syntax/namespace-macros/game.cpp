#include "Core.h"

void Think();
void Tick() {
    engine::Marker marker("Tick");
    Think();
}
