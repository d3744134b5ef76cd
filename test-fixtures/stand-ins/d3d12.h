// The Direct3D 12 calls that fixes read or write, with their real parameter lists.
#pragma once
#include <windows.h>

#ifndef __cplusplus
typedef struct ID3D12GraphicsCommandList ID3D12GraphicsCommandList;
void ID3D12GraphicsCommandList_BeginEvent(ID3D12GraphicsCommandList*, UINT, const void*, UINT);
void ID3D12GraphicsCommandList_EndEvent(ID3D12GraphicsCommandList*);
#else

enum D3D_FEATURE_LEVEL { D3D_FEATURE_LEVEL_12_0 };
enum D3D12_FEATURE { D3D12_FEATURE_D3D12_OPTIONS17 };
enum D3D12_RESOURCE_STATES { D3D12_RESOURCE_STATE_COMMON };
enum D3D12_QUERY_TYPE { D3D12_QUERY_TYPE_TIMESTAMP };
enum D3D12_QUERY_HEAP_TYPE { D3D12_QUERY_HEAP_TYPE_TIMESTAMP };
enum D3D12_QUERY_HEAP_FLAGS { D3D12_QUERY_HEAP_FLAG_NONE, D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE };

enum D3D12_USER_DEFINED_ANNOTATION_MODE : int
{
    D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY,
    D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL,
};

enum D3D12_HEAP_FLAGS
{
    D3D12_HEAP_FLAG_NONE = 0,
    D3D12_HEAP_FLAG_CREATE_NOT_ZEROED = 0x1000,
    D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING = 0x2000,
};
D3D12_HEAP_FLAGS operator|(D3D12_HEAP_FLAGS, D3D12_HEAP_FLAGS);
D3D12_HEAP_FLAGS& operator|=(D3D12_HEAP_FLAGS&, D3D12_HEAP_FLAGS);

struct D3D12_RANGE { SIZE_T Begin, End; };
struct D3D12_RESOURCE_DESC {};
struct D3D12_COMMAND_QUEUE_DESC {};
struct D3D12_HEAP_PROPERTIES {};
struct D3D12_HEAP_DESC { UINT64 SizeInBytes; D3D12_HEAP_PROPERTIES Properties; UINT64 Alignment; D3D12_HEAP_FLAGS Flags; };
struct D3D12_QUERY_HEAP_DESC { D3D12_QUERY_HEAP_TYPE Type; UINT Count, NodeMask; };
struct D3D12_FEATURE_DATA_D3D12_OPTIONS17 { BOOL ManualWriteTrackingResourceSupported; };

struct ID3D12Heap : IUnknown {};
struct ID3D12QueryHeap : IUnknown {};
struct ID3D12CommandList : IUnknown {};
struct ID3D12ManualWriteTrackingResource : IUnknown { void TrackWrite(UINT, const D3D12_RANGE*); };
struct ID3D12DeviceTools2 : IUnknown { HRESULT SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE); };
struct ID3D12CommandQueue : IUnknown { void ExecuteCommandLists(UINT, ID3D12CommandList* const*); };

struct ID3D12Resource : IUnknown
{
    HRESULT Map(UINT, const D3D12_RANGE*, void**);
    void Unmap(UINT, const D3D12_RANGE*);
};

struct ID3D12GraphicsCommandList : ID3D12CommandList
{
    HRESULT Close();
    void Dispatch(UINT, UINT, UINT);
    void DrawInstanced(UINT, UINT, UINT, UINT);
    void BeginEvent(UINT, const void*, UINT);
    void SetMarker(UINT, const void*, UINT);
    void EndEvent();
};

struct ID3D12Device : IUnknown
{
    HRESULT CheckFeatureSupport(D3D12_FEATURE, void*, UINT);
    HRESULT CreateCommandQueue(const D3D12_COMMAND_QUEUE_DESC*, const IID&, void**);
    HRESULT CreateHeap(const D3D12_HEAP_DESC*, const IID&, void**);
    HRESULT CreateQueryHeap(const D3D12_QUERY_HEAP_DESC*, const IID&, void**);
    HRESULT CreateCommittedResource(const D3D12_HEAP_PROPERTIES*, D3D12_HEAP_FLAGS, const D3D12_RESOURCE_DESC*,
                                    D3D12_RESOURCE_STATES, const void*, const IID&, void**);
};

struct ID3D12Device15 : ID3D12Device
{
    HRESULT CreateQueryHeap1(const D3D12_QUERY_HEAP_DESC*, D3D12_QUERY_HEAP_FLAGS, const IID&, void**);
    HRESULT ResolveQueryData(ID3D12QueryHeap*, D3D12_QUERY_TYPE, UINT, UINT, void*);
};

HRESULT D3D12CreateDevice(IUnknown*, D3D_FEATURE_LEVEL, const IID&, void**);
#endif
