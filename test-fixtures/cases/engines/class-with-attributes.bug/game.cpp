#include "Zone.h"

void Tick() {
    Zone("Tick"); // expect: empty-scope
    Section("Physics"); // expect: empty-scope
    Step();
}
