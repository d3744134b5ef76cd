#include <d3d12.h>
#include <pix3.h>

struct Sections {
    void First(const char* name) { PIXBeginEvent(list, 0, name); }
    void Next(const char* name) { PIXEndEvent(list); PIXBeginEvent(list, 0, name); }
    void Done() { PIXEndEvent(list); }
    ID3D12GraphicsCommandList* list;
};
void Frame(Sections& sections) {
    sections.First("Depth");
    sections.Next("Colour");
    sections.Next("Post");
    sections.Done();
}
