#include "Context.h"
#include <pix3.h>

void Context::Push(const char* name) { PIXBeginEvent(m_list, 0, name); }
void Context::Pop() { PIXEndEvent(m_list); }
void Context::Draw(int count) { m_list->DrawInstanced(count, 1, 0, 0); }
void Context::Close() { m_list->Close(); }
void Context::Reset() { m_list->Reset(m_allocator, nullptr); }

Zone::Zone(Context& context, const char* name) : m_context(context) { m_context.Push(name); }
Zone::~Zone() { m_context.Pop(); }
