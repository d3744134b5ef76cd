#include "CommandContext.h"

#include <pix3.h>

void CommandContext::PushMarker(const char* name)
{
    PIXBeginEvent(m_list.Get(), PIX_COLOR_DEFAULT, "%s", name);
}

void CommandContext::PopMarker()
{
    PIXEndEvent(m_list.Get());
}

void CommandContext::Draw(const Mesh& mesh)
{
    m_list->DrawIndexedInstanced(mesh.indexCount, 1, 0, 0, 0);
}

void CommandContext::Dispatch(UINT width, UINT height)
{
    m_list->Dispatch((width + 7) / 8, (height + 7) / 8, 1);
}
