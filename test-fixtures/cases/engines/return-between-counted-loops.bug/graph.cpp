#include <pix3.h>

void Execute(ID3D12GraphicsCommandList* list, const Pass* pass) {
    for (const char* name : pass->eventsToStart) PIXBeginEvent(list, 0, name); // expect: unclosed-event
    if (!pass->pipeline) return;
    Run(pass);
    for (int ended = 0; ended < pass->eventsToEnd; ++ended) PIXEndEvent(list);
}
