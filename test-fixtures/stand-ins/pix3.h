// PIX's markers as they are declared when USE_PIX is on.
#pragma once
#include <d3d12.h>

constexpr UINT64 PIX_COLOR_DEFAULT = 0;
UINT64 PIX_COLOR(int, int, int);
UINT64 PIX_COLOR_INDEX(int);

template <class Text, class... Values> void PIXBeginEvent(UINT64, const Text*, Values...);
template <class Context, class Text, class... Values> void PIXBeginEvent(Context*, UINT64, const Text*, Values...);
template <class Context, class Text, class... Values> void PIXSetMarker(Context*, UINT64, const Text*, Values...);
template <class Context, class Text, class... Values> void PIXBeginRetailEvent(Context*, UINT64, const Text*, Values...);
void PIXEndEvent();
template <class Context> void PIXEndEvent(Context*);
template <class Context> void PIXEndRetailEvent(Context*);

struct StandInScope
{
    template <class... Arguments> explicit StandInScope(Arguments... arguments) { PIXBeginEvent(arguments...); }
    ~StandInScope();
};

#define STAND_IN_JOIN(name, line) name##line
#define STAND_IN_NAME(line) STAND_IN_JOIN(pixEvent, line)
#define PIXScopedEvent(...) StandInScope STAND_IN_NAME(__LINE__)(__VA_ARGS__)
