// Just enough of Windows to compile fixed code. Nothing here is ever linked or run.
#pragma once
#include <stddef.h>
#include <stdint.h>

typedef int BOOL;
typedef int32_t HRESULT;
typedef uint32_t UINT;
typedef uint64_t UINT64;
typedef size_t SIZE_T;

#define S_OK ((HRESULT)0)
#define E_FAIL ((HRESULT)0x80004005)
#define SUCCEEDED(result) ((HRESULT)(result) >= 0)
#define FAILED(result) ((HRESULT)(result) < 0)

#ifdef __cplusplus
struct IID {};

struct IUnknown
{
    HRESULT QueryInterface(const IID&, void**);
    UINT Release();
};

template <class Interface> void** AsOutput(Interface**);
#define IID_PPV_ARGS(pointer) IID{}, AsOutput(pointer)
#endif
