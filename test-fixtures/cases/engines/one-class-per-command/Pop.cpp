#include "Command.h"

struct PopCommand : Command {
    void Execute(ID3D12GraphicsCommandList* list) override { PIXEndEvent(list); }
};
