#include "Gpu.h"
#include <d3d12.h>

class Pool {
public:
    template <class F> void Run(F&& job) { m_threads.emplace_back(std::forward<F>(job)); }
    void Drain() { for (std::thread& thread : m_threads) thread.join(); m_threads.clear(); }
private:
    std::vector<std::thread> m_threads;
};
void Start(Gpu& gpu, Pool& pool) {
    pool.Run([&] { gpu.MakeFence(); });
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    pool.Drain();
}
