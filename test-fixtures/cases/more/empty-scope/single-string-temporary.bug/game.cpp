#include <pix3.h>

struct CpuZone {
    explicit CpuZone(const char* name) { PIXBeginEvent(0, name); }
    ~CpuZone() { PIXEndEvent(); }
};
void Think();
void Tick() {
    CpuZone(__FUNCTION__); // expect: empty-scope
    Think();
}
