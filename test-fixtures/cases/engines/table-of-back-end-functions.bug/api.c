#include "api.h"

void gpu_push(Commands* commands, const char* name) {
    const PushProc push = commands->table->push_label;
    push(commands, name);
}

void gpu_pop(Commands* commands) {
    const PopProc pop = commands->table->pop_label;
    pop(commands);
}
