#include <d3d12.h>
#include <pix3.h>

enum class Status { Ok, Lost };
bool Lost();
static Status Record(ID3D12GraphicsCommandList* list) {
    return Lost() ? Status::Lost : Status::Ok;
}
Status Draw(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Draw");
    if (const Status status = Record(list); status != Status::Ok) {
        PIXEndEvent(list);
        return status;
    }
    PIXEndEvent(list);
    return Status::Ok;
}
