#pragma once

#include "CommandContext.h"

// Keeps a marker open for as long as it lives.
class GpuZone
{
public:
    GpuZone(CommandContext& context, const char* name) : m_context(context) { m_context.PushMarker(name); }
    ~GpuZone() { m_context.PopMarker(); }

private:
    CommandContext& m_context;
};

#define ZONE_JOIN_TOKENS(left, right) left##right
#define ZONE_JOIN(left, right) ZONE_JOIN_TOKENS(left, right)
#define GPU_ZONE(context, name) GpuZone ZONE_JOIN(zone, __LINE__)(context, name)
