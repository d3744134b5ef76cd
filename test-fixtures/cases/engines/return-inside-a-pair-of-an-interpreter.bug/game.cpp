#include <pix3.h>
#include <vector>

void Run(const std::vector<Command>& commands) {
    for (const Command& command : commands) {
        switch (command.kind) {
        case 1: PIXBeginEvent(0, command.name); break;
        case 2: PIXEndEvent(); break;
        case 3:
            PIXBeginEvent(0, "Draw"); // expect: unclosed-event
            if (!Draw(command)) return;
            PIXEndEvent();
            break;
        }
    }
}
