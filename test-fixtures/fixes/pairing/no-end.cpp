#include <d3d12.h>
#include <pix3.h>

bool Ready();
void Work();

// unsafe: Add the missing End before the next event
void BeforeTheNext(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "First");
    Work();

    PIXBeginEvent(list, 0, "Second");
    Work();
    PIXEndEvent(list);
}

// unsafe: Add the missing End after the block that follows
void AfterItsBlock(ID3D12GraphicsCommandList* list)
{
    PIXBeginRetailEvent( list, 0, "Block" );
    {
        if (!Ready())
            return;
        Work();
    }
    Work();
}

// unsafe: Add the missing End at the end of the block
bool BeforeClose(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Last");
    Work();

    list->Close();
    return true;
}

// unsafe: Add the missing End at the end of the block
void UnderItsCondition(bool profile)
{
    if (profile)
        PIXBeginEvent(0, "CPU");
    Work();
}

// unsafe: Add the missing End to the other branch
void OneBranchHasIt(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Branch");
    if (Ready()) {
        Work();
        PIXEndEvent(list);
    }
}

// no fix
void NothingToEnclose()
{
    Work();
    PIXBeginEvent(0, "Stray");
}

// unsafe: Add the missing End at the end of the block
void NestedByIndentation(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Outer");
        PIXBeginEvent(list, 0, "Inner");
        Work();
    Work();
    PIXEndEvent(list);
}
