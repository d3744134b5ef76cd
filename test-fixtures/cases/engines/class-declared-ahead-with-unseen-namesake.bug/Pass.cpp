#include "Pass.h"
#include "Context.h"

void Render::Pass::Draw(bool skip) {
    m_context->Notes()->BeginEvent(L"Pass"); // expect: unclosed-event
    if (skip) return;
    m_context->Notes()->EndEvent();
}
