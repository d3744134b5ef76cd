#pragma once
#include <d3d12.h>

class Marker {
public:
    Marker(ID3D12GraphicsCommandList* list, const char* name, bool timed);
    ~Marker();
private:
    ID3D12GraphicsCommandList* m_list;
    bool m_timed;
};
