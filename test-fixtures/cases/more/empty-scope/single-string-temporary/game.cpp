#include <pix3.h>

struct CpuZone {
    explicit CpuZone(const char* name) { PIXBeginEvent(0, name); }
    ~CpuZone() { PIXEndEvent(); }
};
void Think();
void Tick() {
    CpuZone zone(__FUNCTION__);
    Think();
}
