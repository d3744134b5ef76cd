#include <d3d12.h>
#include <pix3.h>

struct Command { virtual void Run(ID3D12GraphicsCommandList* list) = 0; };
struct PushCommand : Command { void Run(ID3D12GraphicsCommandList* list) override { PIXBeginEvent(list, 0, name); } const char* name; };
struct PopCommand : Command { void Run(ID3D12GraphicsCommandList* list) override { PIXEndEvent(list); } };
struct DrawCommand : Command { void Run(ID3D12GraphicsCommandList* list) override { list->DrawInstanced(3, 1, 0, 0); } };
void Flush(ID3D12GraphicsCommandList* list, const std::vector<Command*>& commands) {
    for (Command* command : commands) command->Run(list);
}
