#include <d3d12.h>
#include <pix3.h>

struct Mesh { int triangles; };
bool Ready();
HRESULT Draw(ID3D12GraphicsCommandList* list);
void DrawNothing();
Mesh Build();
Mesh& Cached();

// safe: Add the missing End before each exit
HRESULT Scalar(ID3D12GraphicsCommandList* list, int result)
{
    PIXBeginEvent(list, 0, "Scalar");
    if (result < 0)
    {
        PIXEndEvent(list);
        return E_FAIL;
    }
    if (!Ready())
    {
        auto result2 = Draw(list);
        PIXEndEvent(list);
        return result2; // the slow way
    }
    PIXEndEvent(list);
    return S_OK;
}

// safe: Add the missing End before the return
void Void(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Void");
    if (!Ready())
    {
        DrawNothing();
        PIXEndEvent(list);
        return;
    }
    PIXEndEvent(list);
}

// safe: Add the missing End before the return
HRESULT InASwitch(ID3D12GraphicsCommandList* list, int kind)
{
    PIXBeginEvent(list, 0, "Switch");
    switch (kind)
    {
    case 0:
        {
            auto result = Draw(list);
            PIXEndEvent(list);
            return result;
        }
    default:
        break;
    }
    PIXEndEvent(list);
    return S_OK;
}

// safe: Add the missing End before the return
HRESULT ValueClosesTheList(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Close");
    if (!Ready())
    {
        PIXEndEvent(list);
        return list->Close();
    }
    PIXEndEvent(list);
    return S_OK;
}

// unsafe: Add the missing End before the return
Mesh Object(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Object");
    if (!Ready())
    {
        auto result = Build();
        PIXEndEvent(list);
        return result;
    }
    PIXEndEvent(list);
    return {};
}

// unsafe: Add the missing End before the return
Mesh& Reference(ID3D12GraphicsCommandList* list, Mesh& given)
{
    PIXBeginEvent(list, 0, "Reference");
    if (!Ready())
    {
        auto&& result = Cached();
        PIXEndEvent(list);
        return result;
    }
    PIXEndEvent(list);
    return given;
}
