#include "Context.h"

inline void Check(HRESULT hr) { if (FAILED(hr)) throw hr; }
HRESULT Bind();
void Draw(Context& context) {
    Zone zone(context, "Draw");
    Check(Bind());
}
void Caught(Context& context) {
    context.Push("Caught");
    try { Check(Bind()); } catch (...) {}
    context.Pop();
}
