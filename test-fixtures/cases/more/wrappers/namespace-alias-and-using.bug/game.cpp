#include <pix3.h>

namespace engine { inline namespace v2 { namespace trace {
void Enter(const char* name) { PIXBeginEvent(0, name); }
void Leave() { PIXEndEvent(); }
}}}
namespace tr = engine::trace;
using engine::trace::Leave;
void Step(int n) {
    tr::Enter("Step"); // expect: unclosed-event
    if (n == 0) return;
    Leave();
}
