#pragma once
#include <d3d12.h>
#include <pix3.h>

struct Pass {
    static inline int count{};
    unsigned dirty : 1;
    friend void Record(Pass& pass, ID3D12GraphicsCommandList* list) {
        PIXBeginEvent(list, 0, "Record"); // expect: unclosed-event
        if (!pass.dirty) return;
        PIXEndEvent(list);
    }
    template <int N = (3 > 2), class T = std::vector<std::pair<int, int>>>
    auto Run(ID3D12GraphicsCommandList* list) && noexcept -> decltype(auto) {
        PIXBeginEvent(list, 0, "Run"); // expect: unclosed-event
        if (N < 2) return 0;
        PIXEndEvent(list);
        return 1;
    }
};
