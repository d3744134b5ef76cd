#include <windows.h>

typedef int (WINAPI* BeginFn)(DWORD, LPCWSTR);
typedef int (WINAPI* EndFn)();
class Perf {
public:
    template <class T> void Load(T& target, const char* name) { target = (T)GetProcAddress(m_module, name); }
    void Init() {
        Load(m_begin, "D3DPERF_BeginEvent");
        Load(m_end, "D3DPERF_EndEvent");
    }
    void Begin(LPCWSTR name) { if (m_begin) m_begin(0, name); }
    void End() { if (m_end) m_end(); }
private:
    HMODULE m_module;
    BeginFn m_begin;
    EndFn m_end;
};
void Draw(Perf& perf, int n) {
    perf.Begin(L"Draw"); // expect: unclosed-event
    if (n == 0) return;
    perf.End();
}
