#include "Renderer.h"

void Renderer::RenderFrame(CommandContext& context)
{
    PIXBeginRetailEvent(m_queue, PIX_COLOR_DEFAULT, "Frame");
    RenderShadows(context);
    context.PushMarker("Lighting");
    context.Draw(m_lights);
    context.PopMarker();
    PIXSetRetailMarker(m_queue, PIX_COLOR_DEFAULT, "Present");
    PIXEndRetailEvent(m_queue);
}

void Renderer::RenderShadows(CommandContext& context)
{
    context.PushMarker("Shadows");
    if (m_lights.empty())
        return;

    for (const Mesh& mesh : m_casters)
        context.Draw(mesh);
    context.PopMarker();
}
