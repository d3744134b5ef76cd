#include <pix3.h>

struct PixPolicy {
    static void Begin(const char* name) { PIXBeginEvent(0, name); }
    static void End() { PIXEndEvent(); }
};
template <class Policy> struct BasicZone {
    explicit BasicZone(const char* name) { Policy::Begin(name); }
    ~BasicZone() { Policy::End(); }
};
using CpuZone = BasicZone<PixPolicy>;
void Think();
void Tick() {
    CpuZone("Tick"); // expect: empty-scope
    Think();
}
