#include "Context.h"

void Draw(Context& context, bool verbose) {
    std::optional<Zone> zone;
    if (verbose) zone.emplace(context, "Verbose");
    auto inner = std::make_unique<Zone>(context, "Inner");
    context.Draw(1);
    inner.reset();
    Zone* manual = new Zone(context, "Manual");
    delete manual;
}
