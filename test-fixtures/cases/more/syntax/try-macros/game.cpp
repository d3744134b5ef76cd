#include <pix3.h>

void Compile();
#define TRY_BEGIN try {
#define TRY_END } catch (...) { return E_FAIL; }
HRESULT Build() {
    PIXScopedEvent(0, "Build");
    TRY_BEGIN
        Compile();
    TRY_END
    return S_OK;
}
