#include "Context.h"

template <class T> class Handle {
public:
    T* operator->() const { return m_object; }
private:
    T* m_object;
};
typedef Handle<Context> ContextHandle;
struct Frame { std::vector<ContextHandle> contexts; };
void Draw(Frame& frame, int n) {
    frame.contexts[0]->Push("Draw"); // expect: unclosed-event
    if (n == 0) return;
    frame.contexts[0]->Pop();
}
