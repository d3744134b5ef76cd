#include <pix3.h>

__forceinline void List::Begin(const char* name) { PIXBeginEvent(m_list, 0, name); }
__forceinline void List::End() { PIXEndEvent(m_list); }
