#include <cstring>
#include <cwchar>
#include <d3d12.h>
#include <pix3.h>
#include <string>

struct Mesh { std::string name; };

// safe: Pass the text with c_str()
void Strings(ID3D12GraphicsCommandList* list, const Mesh& mesh, std::string pass, int level)
{
    PIXSetMarker(list, 0, "%s of %s at %d", pass, mesh.name, level);
}

// safe: Pass the text with c_str()
void Dereferenced(ID3D12GraphicsCommandList* list, const std::wstring* name)
{
    PIXSetMarker(list, 0, L"%s", *name);
}

// no fix
void MissingArgument(ID3D12GraphicsCommandList* list, int level)
{
    PIXSetMarker(list, 0, "%d of %d", level);
}

// safe: Give the size in bytes
void Characters(ID3D12GraphicsCommandList* list, const wchar_t* text)
{
    list->SetMarker(0, text, UINT(wcslen(text) + 1));
}

// safe: Give the size in bytes
void CharactersInALocal(ID3D12GraphicsCommandList* list, const wchar_t* text)
{
    const UINT length = static_cast<UINT>(wcslen(text) + 1);
    list->SetMarker(0, text, length);
}

// unsafe: Measure the text, not the pointer
void WidePointer(ID3D12GraphicsCommandList* list, const wchar_t* text)
{
    list->SetMarker(0, text, sizeof(text));
}

// unsafe: Measure the text, not the pointer
void NarrowPointer(ID3D12GraphicsCommandList* list, const char* text)
{
    list->SetMarker(1, text, sizeof text);
}
