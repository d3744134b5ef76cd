#include <pix3.h>
#include "GeneratedCommands.h"

void Replay(ID3D12GraphicsCommandList* list, Command** commands, int count) {
    for (int index = 0; index < count; index++) {
        Command* command = commands[index];
        switch (command->Id()) {
        case PushLiteral::StaticId(): PIXBeginEvent(list, 0, command->literal); continue;
        case PushString::StaticId(): PIXBeginEvent(list, 0, command->text.c_str()); continue;
        case Pop::StaticId(): PIXEndEvent(list); continue;
        default: break;
        }
        command->Run(list);
    }
}
