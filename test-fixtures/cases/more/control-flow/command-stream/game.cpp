#include <d3d12.h>
#include <pix3.h>

struct Command { enum Kind { Open, Shut, Draw } kind; const char* name; };
void Execute(ID3D12GraphicsCommandList* list, std::span<const Command> commands) {
    for (const Command& command : commands) {
        switch (command.kind) {
        case Command::Open: PIXBeginEvent(list, 0, command.name); break;
        case Command::Shut: PIXEndEvent(list); break;
        case Command::Draw: list->DrawInstanced(3, 1, 0, 0); break;
        }
    }
}
