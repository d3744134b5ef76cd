#pragma once
#define SKIP_IF(x) if (x) continue
#define CHECK_HR(x) { hr = (x); if (FAILED(hr)) goto Cleanup; }
