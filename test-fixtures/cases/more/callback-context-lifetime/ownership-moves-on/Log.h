#pragma once
#include <d3d12.h>

struct Log { std::atomic<int> errors; };
inline void CALLBACK Count(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    if (context) ++static_cast<Log*>(context)->errors;
}
