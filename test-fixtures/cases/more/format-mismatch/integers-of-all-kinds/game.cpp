#include <pix3.h>

enum Stage { First };
enum class Kind : uint8_t { Mesh };
using Id = uint64_t;
void Mark(Stage stage, Kind kind, Id id, bool on, char letter, size_t size, void* at, HRESULT hr, float a, int b) {
    PIXSetMarker(0, "%d %u %llu %d %c %Iu %p 0x%08lX %I32d", stage, kind, id, on, letter, size, at, hr, 3);
    PIXSetMarker(0, "%" PRIu64 " %s %f %d", id, on ? "on" : "off", a * b, a > b);
    PIXSetMarker(0, "%s: %d", __FUNCTION__, __LINE__);
}
