#pragma once
#include "Native.h"
#include <d3d12.h>

namespace rhi {
struct ListImpl { ID3D12GraphicsCommandList* native; };
class List {
public:
    void Label(const char* name) { detail::Open(m_impl->native, name); }
    void Unlabel() { detail::Shut(m_impl->native); }
private:
    std::unique_ptr<ListImpl> m_impl;
};
using ListRef = std::shared_ptr<List>;
}
