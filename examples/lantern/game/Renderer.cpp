// Three of these passes have a marker bug. None of them names PIX.
#include "Renderer.h"

#include "../engine/GpuZone.h"

void Renderer::RenderFrame(CommandContext& context)
{
    GPU_ZONE(context, "Frame");
    RenderShadows(context);
    RenderCave(context);
    RenderLanterns(context);
    RenderFog(context);
}

void Renderer::RenderShadows(CommandContext& context)
{
    context.PushMarker("Shadows");
    if (m_lanterns.empty())
        return;

    for (const Mesh& rock : m_rocks)
    {
        if (rock.castsShadow)
            context.Draw(rock);
    }
    context.PopMarker();
}

// Correct: the Begin and the End stand under the same condition.
void Renderer::RenderCave(CommandContext& context)
{
    if (m_detailedMarkers)
        context.PushMarker("Cave");
    for (const Mesh& rock : m_rocks)
        context.Draw(rock);
    if (m_detailedMarkers)
        context.PopMarker();
}

void Renderer::RenderLanterns(CommandContext& context)
{
    for (const Lantern& lantern : m_lanterns)
    {
        context.PushMarker("Lantern");
        if (!lantern.isLit)
            continue;
        context.Draw(lantern.glow);
        context.PopMarker();
    }
}

void Renderer::RenderFog(CommandContext& context)
{
    GpuZone{context, "Fog"};
    context.Dispatch(m_width, m_height);
}
