#pragma once
#include <d3d12.h>

class List {
public:
    inline void Begin(const char* name);
    inline void End();
private:
    ID3D12GraphicsCommandList* m_list;
};
#include "List.inl"
