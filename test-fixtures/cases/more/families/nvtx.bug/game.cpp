#include <nvtx3/nvToolsExt.h>

void Step(nvtxDomainHandle_t domain, const nvtxEventAttributes_t* attributes, int n) {
    nvtxRangeId_t range = nvtxRangeStartA("Async");
    nvtxDomainRangePushEx(domain, attributes);
    nvtxDomainRangePop(domain);
    nvtxRangePushW(L"Step"); // expect: unclosed-event
    if (n == 0) return;
    nvtxRangePop();
}
