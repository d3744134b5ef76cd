#include <pix3.h>

bool g_markers;

Commands* BeginCommands(Pool* pool) {
    if (!pool->Reserve()) return nullptr;
    if (g_markers) PIXBeginEvent(0, "Commands");
    return pool->current;
}

void EndCommands() {
    if (g_markers) PIXEndEvent();
}

bool BeginUpload(Pool* pool) {
    if (!pool->Reserve()) return false;
    if (g_markers) PIXBeginEvent(0, "Upload");
    return true;
}

void EndUpload() {
    if (g_markers) PIXEndEvent();
}

void Copy(Pool* pool) {
    Commands* commands = BeginCommands(pool);
    if (!commands) return;
    Record(commands);
    EndCommands();
}

void Upload(Pool* pool) {
    if (!BeginUpload(pool)) return;
    Fill(pool);
    EndUpload();
}

void Leaks(Pool* pool, bool isEmpty) {
    Commands* commands = BeginCommands(pool); // expect: unclosed-event
    if (!commands) return;
    if (isEmpty) return;
    EndCommands();
}
