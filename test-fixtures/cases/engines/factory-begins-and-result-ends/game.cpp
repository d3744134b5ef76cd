#include <pix3.h>

class Recorder {
public:
    void OpenPass(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void ClosePass() { PIXEndEvent(m_list); }
    void OpenBatch() { PIXBeginEvent(0, "Batch"); }
    void CloseBatch() { PIXEndEvent(); }
    void Draw();

    class Guard {
    public:
        Guard(Recorder& recorder, bool ownsBatch) : m_recorder(recorder), m_ownsBatch(ownsBatch) {}
        ~Guard() {
            m_recorder.ClosePass();
            if (m_ownsBatch) m_recorder.CloseBatch();
        }
    private:
        Recorder& m_recorder;
        bool m_ownsBatch;
    };

    Guard Pass(const char* name) {
        OpenPass(name);
        return Guard(*this, false);
    }
    auto BatchedPass(const char* name) {
        OpenBatch();
        OpenPass(name);
        return Guard(*this, true);
    }
private:
    ID3D12GraphicsCommandList* m_list;
};

Recorder::Guard ShadowPass(Recorder& recorder) { return recorder.Pass("Shadows"); }

void Blur(Recorder& recorder, bool skip) {
    auto pass = recorder.Pass("Blur");
    if (skip) return;
    recorder.Draw();
}

void Shadows(Recorder& recorder) {
    Recorder::Guard pass = ShadowPass(recorder);
    recorder.Draw();
}

void Thumbnail(Recorder& recorder) {
    const auto& pass = recorder.BatchedPass("Thumbnail");
    recorder.Draw();
}

void Frame(Recorder& recorder, bool skip) {
    PIXBeginEvent(0, "Frame");
    Blur(recorder, skip);
    Shadows(recorder);
    auto overlay = recorder.Pass("Overlay");
    PIXEndEvent();
}
