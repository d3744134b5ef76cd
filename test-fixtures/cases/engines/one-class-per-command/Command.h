#pragma once
#include <d3d12.h>

struct Command {
    virtual void Execute(ID3D12GraphicsCommandList* list) = 0;
};
