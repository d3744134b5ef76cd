#include <Superluminal/PerformanceAPI_capi.h>

void Step(int n) {
    PerformanceAPI_BeginEvent_Wide(L"Step", nullptr, 0);
    PerformanceAPI_EndEvent();
}
