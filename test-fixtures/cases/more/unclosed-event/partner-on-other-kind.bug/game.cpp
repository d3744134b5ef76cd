#include <d3d12.h>
#include <pix3.h>

class Loader {
public:
    void Start() {
        PIXBeginEvent(0, "Load");
    }
    void Stop() {
        PIXEndEvent();
    }
};
class Streamer {
public:
    void Kick(ID3D12GraphicsCommandList* list) {
        PIXBeginEvent(list, 0, "Stream"); // expect: unclosed-event
        list->Dispatch(1, 1, 1);
    }
};
