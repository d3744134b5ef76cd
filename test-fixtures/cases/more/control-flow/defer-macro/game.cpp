#include <d3d12.h>
#include <pix3.h>

template <class F> struct Deferred { F f; ~Deferred() { f(); } };
struct DeferTag {};
template <class F> Deferred<F> operator+(DeferTag, F f) { return { f }; }
#define JOIN2(a, b) a##b
#define JOIN(a, b) JOIN2(a, b)
#define defer auto JOIN(deferred, __LINE__) = DeferTag{} + [&]()

void Pass(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Pass");
    defer { PIXEndEvent(list); };
    if (n == 0) return;
    list->Dispatch(n, 1, 1);
}
