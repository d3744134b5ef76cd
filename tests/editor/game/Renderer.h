#pragma once

#include "CommandContext.h"

class Renderer
{
public:
    void RenderFrame(CommandContext& context);

private:
    void RenderShadows(CommandContext& context);

    ID3D12CommandQueue* m_queue;
    std::vector<Light> m_lights;
    std::vector<Mesh> m_casters;
};
