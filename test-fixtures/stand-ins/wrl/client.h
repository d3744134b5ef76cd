#pragma once
#include <windows.h>

namespace Microsoft::WRL
{
template <class Interface> class ComPtr
{
public:
    Interface* Get() const;
    Interface* operator->() const;
    Interface** operator&();
    explicit operator bool() const;
    void Reset();
    template <class Other> HRESULT As(Other**) const;
};
}
