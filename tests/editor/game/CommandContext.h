#pragma once

#include <d3d12.h>
#include <pix3.h>

class CommandContext
{
public:
    void PushMarker(const char* name) { PIXBeginEvent(m_list, PIX_COLOR_DEFAULT, name); }
    void PopMarker() { PIXEndEvent(m_list); }

    template <class Drawable> void Draw(const Drawable& drawable);

private:
    ID3D12GraphicsCommandList* m_list;
};
