#include "Rhi.h"
#include <d3d12.h>
#include <pix3.h>

namespace {
class Encoder12 final : public IEncoder {
    void pushGroup(std::string_view name) override { PIXBeginEvent(list, 0, name.data()); }
    void popGroup() override { PIXEndEvent(list); }
    ID3D12GraphicsCommandList* list;
};
class NullEncoder final : public IEncoder {
    void pushGroup(std::string_view) override {}
    void popGroup() override {}
};
}
