#pragma once
#include "pch.h"
#include <d3d12.h>

class Crash {
public:
    static Crash& Instance();
    void Report(const char* text);
private:
    void WriteBreadcrumbs();
    ComPtr<ID3D12Device> m_device;
    std::atomic<bool> m_pending;
};
