#include "api.h"

void gpu_push_d3d12(Commands* commands, const char* name) { PIXBeginEvent(commands->list, 0, name); }
void gpu_pop_d3d12(Commands* commands) { PIXEndEvent(commands->list); }
