#include <d3d12.h>
#include <pix3.h>

void Work();
ID3D12GraphicsCommandList* NextList();

// safe: Remove the surplus End
void Twice(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Once");
    Work();
    PIXEndEvent(list);

    PIXEndEvent(list);
}

// safe: Remove the surplus End
void BesideAScope(ID3D12GraphicsCommandList* list)
{
    PIXScopedEvent(list, 0, "Scoped");
    Work();
    PIXEndEvent(list); // done
}

// unsafe: Remove the surplus End
void EndsAScopeEarly(ID3D12GraphicsCommandList* list)
{
    PIXScopedEvent(list, 0, "Scoped");
    PIXEndEvent(list);
    Work();
}

// safe: Remove the surplus End
void UnbracedBody(ID3D12GraphicsCommandList* list, bool again)
{
    if (again)
        PIXEndEvent(list);
    PIXBeginEvent(list, 0, "Once");
    PIXEndEvent(list);
}

// unsafe: Put the End under its Begin's condition
void LostItsCondition(ID3D12GraphicsCommandList* list, bool profile)
{
    if (profile)
        PIXBeginEvent(list, 0, "Optional");
    Work();
    PIXEndEvent(list); // Optional
}

// unsafe: Put the End under its Begin's condition
void LostItsDirective(ID3D12GraphicsCommandList* list)
{
#ifdef GAME_MARKERS
    PIXBeginEvent(list, 0, "Optional");
#endif
    Work();
    PIXEndEvent(list);
}

// safe: Change the End to PIXEndEvent(list)
void CpuEnd(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "GPU");
    Work();
    PIXEndEvent();
}

// safe: Change the End to PIXEndEvent(queue)
void ListEnd(ID3D12CommandQueue* queue, ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(queue, 0, "Queue");
    Work();
    PIXEndEvent(list);
}

// unsafe: Change the End to PIXEndEvent(NextList())
void ContextFromACall()
{
    PIXBeginEvent(NextList(), 0, "Call");
    Work();
    PIXEndEvent();
}

// safe: End the event with PIXEndRetailEvent
void OrdinaryEnd(ID3D12GraphicsCommandList* list)
{
    PIXBeginRetailEvent(list, 0, "Retail");
    Work();
    PIXEndEvent(list /* the frame's */);
}

// unsafe: Put the End under its Begin's condition
void WiderCondition(ID3D12GraphicsCommandList* list, bool profile, const char* name)
{
    if (profile && name)
        PIXBeginEvent(list, 0, name);
    Work();
    if (profile)
        PIXEndEvent(list);
}

// safe: Remove the surplus End
void AfterALabel(ID3D12GraphicsCommandList* list, bool skip)
{
    PIXBeginEvent(list, 0, "Once");
    PIXEndEvent(list);
    if (skip)
        goto done;
    Work();
done:
    PIXEndEvent(list);
}
