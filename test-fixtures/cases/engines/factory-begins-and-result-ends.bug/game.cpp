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

void Blur(Recorder& recorder) {
    recorder.Pass("Blur"); // expect: empty-scope
    recorder.Draw();
}

void Bloom(Recorder& recorder, bool skip) {
    auto pass = recorder.Pass("Bloom");
    recorder.OpenPass("Threshold"); // expect: unclosed-event
    if (skip) return;
    recorder.ClosePass();
}
