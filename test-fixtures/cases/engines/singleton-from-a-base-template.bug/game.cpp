#include <pix3.h>

template <typename Derived>
class Single {
public:
    static Derived& Instance();
};

struct Node {
    void Enter(const char* name) { PIXBeginEvent(0, name); }
    void Leave(int depth) { PIXEndEvent(); }
};

class Profiler : public Single<Profiler> {
public:
    void Enter(const char* name, int depth) { m_node->Enter(name); }
    void Leave(int depth) { m_node->Leave(depth); }
private:
    Node* m_node;
};

struct Timer {
    Timer(const char* name) { Profiler::Instance().Enter(name, 0); }
    ~Timer() { Profiler::Instance().Leave(0); }
};

void Tick(bool paused) {
    Timer timer("Tick");
    Profiler::Instance().Enter("Physics", 1); // expect: unclosed-event
    if (paused) return;
    Profiler::Instance().Leave(1);
}
