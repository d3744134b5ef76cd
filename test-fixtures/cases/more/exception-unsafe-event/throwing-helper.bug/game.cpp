#include "Context.h"

inline void Check(HRESULT hr) { if (FAILED(hr)) throw hr; }
HRESULT Bind();
void Draw(Context& context) {
    context.Push("Draw"); // expect: exception-unsafe-event
    Check(Bind());
    context.Pop();
}
void Caught(Context& context) {
    context.Push("Caught");
    try { Check(Bind()); } catch (...) {}
    context.Pop();
}
