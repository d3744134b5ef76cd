#include <d3d12.h>
#include <pix3.h>

class Profiler {
public:
    static void Begin(ID3D12GraphicsCommandList* list, const char* name) { s_stack.push_back(list); PIXBeginEvent(list, 0, name); }
    static void End() { PIXEndEvent(s_stack.back()); s_stack.pop_back(); }
private:
    static inline thread_local std::vector<ID3D12GraphicsCommandList*> s_stack;
};
void Draw(ID3D12GraphicsCommandList* list, int n) {
    Profiler::Begin(list, "Draw"); // expect: unclosed-event
    if (n == 0) return;
    Profiler::End();
}
