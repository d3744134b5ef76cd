#include "Command.h"

struct PushCommand : Command {
    void Execute(ID3D12GraphicsCommandList* list) override { PIXBeginEvent(list, 0, name); }
    const char* name;
};
