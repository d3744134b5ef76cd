#include <pix3.h>
#include <string>

class Recorder {
public:
    static Recorder& Open(const std::wstring title = L"");
    static Recorder& OpenForDrawing(const std::wstring& title = L"") { return Open(title); }
    void Submit();
private:
    std::wstring m_title;
    ID3D12GraphicsCommandList* m_list;
};

Recorder* TakeFromPool(int kind);

Recorder& Recorder::Open(const std::wstring title) {
    Recorder* recorder = TakeFromPool(0);
    recorder->m_title = title;
    if (title.length() > 0) PIXBeginEvent(recorder->m_list, 0, title.c_str());
    return *recorder;
}

void Recorder::Submit() {
    if (m_title.length() > 0) PIXEndEvent(m_list);
}

void Unnamed() {
    Recorder& recorder = Recorder::OpenForDrawing();
    recorder.Submit();
}

void Named() {
    Recorder& recorder = Recorder::OpenForDrawing(L"Upload");
    recorder.Submit();
}
