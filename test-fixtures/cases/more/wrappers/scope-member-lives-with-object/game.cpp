#include "Context.h"

class Frame {
public:
    void Start(Context& context) { m_zone = std::make_unique<Zone>(context, "Frame"); }
    void Finish() { m_zone = nullptr; }
private:
    std::unique_ptr<Zone> m_zone;
};
void Run(Frame& frame, Context& context) { frame.Start(context); context.Draw(1); frame.Finish(); }
