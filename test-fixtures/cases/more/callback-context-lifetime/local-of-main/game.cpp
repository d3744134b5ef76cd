#include "Log.h"
#include <d3d12.h>

ID3D12InfoQueue1* CreateQueue();
static void Attach(Log* log) {
    DWORD cookie;
    CreateQueue()->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, log, &cookie);
}
int APIENTRY wWinMain(HINSTANCE, HINSTANCE, LPWSTR, int) {
    Log log;
    Attach(&log);
    return RunGame();
}
