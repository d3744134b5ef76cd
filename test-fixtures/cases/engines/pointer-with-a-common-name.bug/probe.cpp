#include <windows.h>

void Probe(HMODULE library, bool skip) {
    auto begin = (int(WINAPI*)(DWORD, LPCWSTR))GetProcAddress(library, "D3DPERF_BeginEvent");
    auto end = (int(WINAPI*)())GetProcAddress(library, "D3DPERF_EndEvent");
    begin(0, L"Probe"); // expect: unclosed-event
    if (skip) return;
    end();
}
