#include <d3d12.h>
#include <pix3.h>

extern "C" __declspec(dllexport) _Success_(return != 0) _Must_inspect_result_
BOOL __vectorcall Render(_Inout_ ID3D12GraphicsCommandList* __restrict list, _Out_writes_bytes_to_(size, *written) void* out,
                         _In_range_(1, 64) unsigned __int64 size, _When_(size > 0, _Out_) UINT* written) noexcept(true)
{
    __pragma(warning(suppress : 4127))
    PIXBeginEvent(list, 0, "Render"); // expect: unclosed-event
    _Analysis_assume_(out != nullptr);
#pragma warning(push)
    if (size == 0) [[unlikely]] return FALSE;
#pragma warning(pop)
    PIXEndEvent(list);
    return TRUE;
}
