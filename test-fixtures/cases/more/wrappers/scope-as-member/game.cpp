#include "Context.h"

class TimedZone {
public:
    TimedZone(Context& context, const char* name) : m_zone(context, name) {}
private:
    Zone m_zone;
};
void Draw(Context& context) {
    TimedZone zone(context, "Draw");
    context.Draw(1);
}
