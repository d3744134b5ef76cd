#include <pix3.h>

namespace gpu {
void Push(const char* name) { PIXBeginEvent(0, name); }
void Pop() { PIXEndEvent(); }
}
namespace undo {
void Push(const char*) {}
void Pop() {}
void Record(bool keep) {
    Push("Edit");
    if (keep) return;
    Pop();
}
}
