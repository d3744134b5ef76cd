#include <pix3.h>

struct Asset { std::string Name() const; std::string_view tag; };
void Mark(const Asset& asset, int n) {
    PIXSetMarker(0, "%s %.*s", asset.Name().c_str(), int(asset.tag.size()), asset.tag.data());
}
