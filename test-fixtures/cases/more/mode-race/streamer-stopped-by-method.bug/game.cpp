#include "Gpu.h"
#include <d3d12.h>

class Streamer {
public:
    explicit Streamer(Gpu& gpu) : m_gpu(gpu), m_thread([this] { Run(); }) {}
    void Stop() { m_quit = true; m_thread.join(); }
private:
    void Run() { while (!m_quit) m_gpu.MakeFence(); }
    Gpu& m_gpu;
    std::atomic<bool> m_quit{ false };
    std::thread m_thread;
};
void Start(Gpu& gpu) {
    Streamer streamer(gpu);
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    streamer.Stop();
}
