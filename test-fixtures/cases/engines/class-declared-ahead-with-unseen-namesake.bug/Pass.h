#pragma once

namespace Render {
class Context;

struct Pass {
    void Draw(bool skip);
    Context* m_context;
};
}
