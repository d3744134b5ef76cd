#include <pix3.h>

struct Asset { std::string Name() const; std::string_view tag; };
void Mark(const Asset& asset, int n) {
    PIXSetMarker(0, "%s", asset.Name()); // expect: format-mismatch
    PIXSetMarker(0, "%s", asset.tag); // expect: format-mismatch
    PIXSetMarker(0, "%s", std::to_string(n)); // expect: format-mismatch
}
