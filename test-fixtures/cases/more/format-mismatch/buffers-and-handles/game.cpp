#include <d3d12.h>
#include <pix3.h>

struct Id { enum Value { A } value; };
void Mark(ID3D12GraphicsCommandList* list, HANDLE handle, std::atomic<int>& count, DWORD thread, const TCHAR* text, Id id) {
    char narrow[32] = "a";
    wchar_t wide[32] = L"a";
    PIXSetMarker(list, 0, "%s %S %p %d %lu %d", narrow, wide, handle, count.load(), thread, id.value);
    PIXSetMarker(list, 0, TEXT("%s"), text);
    PIXSetMarker(list, 0, "%p %s", static_cast<void*>(narrow), &narrow[1]);
}
