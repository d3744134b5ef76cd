#include <d3d12.h>
#include <pix3.h>

export module game.render;
import std;

export template <std::ranges::range R> requires std::copyable<R>
[[nodiscard]] auto Draw(ID3D12GraphicsCommandList* list, R&& items) -> std::expected<int, std::string> {
    using enum std::byte;
    PIXBeginEvent(list, 0, "Draw"); // expect: unclosed-event
    const D3D12_VIEWPORT view{ .Width = 1.f, .Height = 1.f };
    auto size = []<class T>(const T& item) { return sizeof(T); };
    if (const auto n = std::ranges::size(items); (n <=> 0) == 0) return std::unexpected("empty");
    PIXEndEvent(list);
    return 1;
}
