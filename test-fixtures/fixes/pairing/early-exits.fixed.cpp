#include <d3d12.h>
#include <pix3.h>

bool Ready();
void Work();

// safe: Add the missing End before the return
void Unbraced(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Unbraced");
    if (!Ready()) // not loaded yet
    {
        PIXEndEvent(list);
        return; // try again next frame
    }
    Work();
    PIXEndEvent(list);
}

// safe: Add the missing End before each exit
void OnTheHeadersLine(ID3D12GraphicsCommandList* list, int count)
{
    PIXBeginEvent(list, 0, "Same line");
    if (count == 0)
    {
        PIXEndEvent(list);
        return; /* nothing to do */
    }
    if (count == 1) { Work(); PIXEndEvent(list); return; }
    if (count == 2)
    {
        // Two are drawn elsewhere.
        PIXEndEvent(list);
        return;
    }
    else
        Work();
    PIXEndEvent(list);
}

// safe: Add the missing End before each exit
void BracesEndTheLine(ID3D12GraphicsCommandList* list, int count) {
  PIXBeginEvent(list, 0, "Two spaces");
  if (count == 0) { // empty
    PIXEndEvent(list);
    return;
  } else if (count == 1)
    Work();
  else {
    PIXEndEvent(list);
    return;
  }
  PIXEndEvent(list);
}

// safe: Add the missing End before each exit
void InALoop(ID3D12GraphicsCommandList* list, const int* kinds, int count)
{
    for (int i = 0; i < count; ++i)
    {
        PIXBeginEvent(list, 0, "Item");
        switch (kinds[i])
        {
        case 0:
            PIXEndEvent(list);
            continue;
        default:
            break;
        }
        if (!Ready())
        {
            PIXEndEvent(list);
            break;
        }
        PIXEndEvent(list);
    }
}

// safe: Add the missing End before the return
void BeforeCleanUp(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Clean-up");
    if (!Ready())
    {
        Work();
        PIXEndEvent(list);

        // The caller submits it.
        list->Close();
        return;
    }
    PIXEndEvent(list);
    list->Close();
}

// safe: Add the missing End before the return
void SameCondition(ID3D12GraphicsCommandList* list, bool profile)
{
    if (profile)
        PIXBeginEvent(list, 0, "Optional");
    if (!Ready())
    {
        if (profile)
        {
            PIXEndEvent(list);
        }
        return;
    }
    if (profile)
        PIXEndEvent(list);
}

// safe: Add the missing End before the return
void SameDirective(ID3D12GraphicsCommandList* list)
{
#ifdef GAME_MARKERS
    PIXBeginEvent(list, 0, "Optional");
#endif
    if (!Ready())
    {
#ifdef GAME_MARKERS
        PIXEndEvent(list);
#endif
        return;
    }
#ifdef GAME_MARKERS
    PIXEndEvent(list);
#endif
}

// safe: Add the missing End before the return
void BraceInEachArm(ID3D12GraphicsCommandList* list, int count)
{
    PIXBeginEvent(list, 0, "Split");
#if GAME_EDITOR
    if (count > 10) {
#else
    if (count > 1000) {
#endif
        PIXEndEvent(list);
        return;
    }
    PIXEndEvent(list);
}

// safe: Add the missing End before the return
void AliasDeclaredLater(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Alias");
    if (!Ready())
    {
        PIXEndEvent(list);
        return;
    }
    auto* same = list;
    PIXEndEvent(same);
}

// safe: Add the missing End before the return
void AliasAssignedLater(ID3D12GraphicsCommandList* list)
{
    ID3D12GraphicsCommandList* same = nullptr;
    PIXBeginEvent(list, 0, "Alias");
    if (!Ready())
    {
        PIXEndEvent(list);
        return;
    }
    same = list;
    PIXEndEvent(same);
}

// safe: Add the missing Ends of this event and those inside it
// also fixed
void Nested(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Outer");
    PIXBeginEvent(list, 0, "Inner");
    if (!Ready())
    {
        PIXEndEvent(list);
        PIXEndEvent(list);
        return;
    }
    PIXEndEvent(list);
    PIXEndEvent(list);
}
