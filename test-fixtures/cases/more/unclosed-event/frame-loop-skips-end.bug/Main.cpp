#include "Device.h"

bool PumpMessages();
int WINAPI wWinMain(_In_ HINSTANCE, _In_opt_ HINSTANCE, _In_ LPWSTR, _In_ int) {
    Device device;
    while (PumpMessages()) {
        device.BeginFrame(); // expect: unclosed-event
        if (device.Minimized()) continue;
        device.EndFrame();
    }
    return 0;
}
