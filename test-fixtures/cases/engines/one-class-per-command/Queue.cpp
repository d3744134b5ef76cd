#include "Command.h"

void Replay(const std::vector<Command*>& commands, ID3D12GraphicsCommandList* list) {
    for (Command* command : commands) command->Execute(list);
}

void ReplayOne(Command& command, ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Replay");
    command.Execute(list);
    PIXEndEvent(list);
}
