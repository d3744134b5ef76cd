#include "Context.h"

class TimedZone {
public:
    TimedZone(Context& context, const char* name) : m_zone(context, name) {}
private:
    Zone m_zone;
};
void Draw(Context& context) {
    TimedZone(context, "Draw"); // expect: empty-scope
    context.Draw(1);
}
