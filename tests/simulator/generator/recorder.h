// Stands in for Direct3D and PIX, and prints each marker call that the build keeps.
#pragma once
#include <cstdio>

struct Context {
  const char* name;
};
struct ID3D12CommandQueue : Context {};
struct ID3D12GraphicsCommandList : Context {
  void DrawInstanced(int, int, int, int) {}
  void Close() {}
  void Reset(void*, void*) {}
};

#ifdef USE_PIX
constexpr bool kKeepsOrdinary = true;
#else
constexpr bool kKeepsOrdinary = false;
#endif

inline Context g_thread{"cpu"};

inline void Record(bool isKept, const char* action, Context* context, const char* text) {
  if (isKept) std::printf("%s:%s:%s ", action, context->name, text);
}

inline void PIXBeginEvent(Context* on, int, const char* text) { Record(kKeepsOrdinary, "begin", on, text); }
inline void PIXSetMarker(Context* on, int, const char* text) { Record(kKeepsOrdinary, "marker", on, text); }
inline void PIXEndEvent(Context* on = &g_thread) { Record(kKeepsOrdinary, "end", on, ""); }
inline void PIXBeginEvent(int colour, const char* text) { PIXBeginEvent(&g_thread, colour, text); }
inline void PIXBeginRetailEvent(Context* on, int, const char* text) { Record(true, "begin", on, text); }
inline void PIXEndRetailEvent(Context* on) { Record(true, "end", on, ""); }

struct ScopedEvent {
  Context* context;
  ScopedEvent(Context* on, int colour, const char* text) : context(on) { PIXBeginEvent(on, colour, text); }
  ScopedEvent(int colour, const char* text) : ScopedEvent(&g_thread, colour, text) {}
  ~ScopedEvent() { PIXEndEvent(context); }
};
#define SCOPED_EVENT_NAMED(line) event##line
#define SCOPED_EVENT_AT(line) SCOPED_EVENT_NAMED(line)
#define PIXScopedEvent(...) ScopedEvent SCOPED_EVENT_AT(__LINE__)(__VA_ARGS__)
