#include "Modes.h"
#include <d3d12.h>

void Init(ID3D12DeviceTools2* tools) {
    const auto mode = kCrashMode;
    tools->SetUserDefinedAnnotationMode(mode); // expect: invalid-annotation-mode
}
