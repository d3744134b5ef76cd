#pragma once

#include <vector>

#include "../engine/CommandContext.h"

struct Lantern
{
    bool isLit = false;
    Mesh glow;
};

class Renderer
{
public:
    void RenderFrame(CommandContext& context);

private:
    void RenderShadows(CommandContext& context);
    void RenderCave(CommandContext& context);
    void RenderLanterns(CommandContext& context);
    void RenderFog(CommandContext& context);

    std::vector<Mesh> m_rocks;
    std::vector<Lantern> m_lanterns;
    UINT m_width = 1920;
    UINT m_height = 1080;
    bool m_detailedMarkers = false;
};
