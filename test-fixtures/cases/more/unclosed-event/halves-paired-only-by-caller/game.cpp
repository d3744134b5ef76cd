#include "Open.h"
#include "Present.h"
#include <d3d12.h>

void Frame(ID3D12GraphicsCommandList* list) { OpenScene(list); FinishScene(list); }
