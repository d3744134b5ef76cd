#include "pch.h"
#include <d3d12.h>

struct Job { ID3D12Device* device; CRITICAL_SECTION* section; ComPtr<ID3D12CommandAllocator> allocator; };
static unsigned __stdcall Work(void* argument) {
    Job* job = static_cast<Job*>(argument);
    EnterCriticalSection(job->section);
    LeaveCriticalSection(job->section);
    job->device->CreateCommandAllocator(D3D12_COMMAND_LIST_TYPE_DIRECT, IID_PPV_ARGS(&job->allocator));
    return 0;
}
void Start(ID3D12Device* device) {
    CRITICAL_SECTION section;
    InitializeCriticalSection(&section);
    Job job = { device, &section };
    const auto thread = reinterpret_cast<HANDLE>(_beginthreadex(nullptr, 0, Work, &job, 0, nullptr));
    ComPtr<ID3D12DeviceTools2> tools;
    Check(device->QueryInterface(IID_PPV_ARGS(&tools)));
    EnterCriticalSection(&section);
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    LeaveCriticalSection(&section);
    WaitForSingleObject(thread, INFINITE);
}
