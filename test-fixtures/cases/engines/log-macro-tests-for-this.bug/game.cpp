#include <pix3.h>

#define LOG_OWNER __if_exists(this) { this } __if_not_exists(this) { 0 }
#define LOG(text) Logger::Write(LOG_OWNER, text)

void DrawBall(ID3D12GraphicsCommandList* list, bool isHidden) {
    PIXBeginEvent(list, 0, "Ball"); // expect: unclosed-event
    if (isHidden) {
        LOG("hidden");
        return;
    }
    PIXEndEvent(list);
}
