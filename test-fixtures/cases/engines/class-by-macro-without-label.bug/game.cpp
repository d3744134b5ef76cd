#include <d3d12.h>
#include <pix3.h>

#define SAMPLE(Name, Base) struct Name : Base

struct Sample {
    void Push(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void Pop() { PIXEndEvent(m_list); }
    ID3D12GraphicsCommandList* m_list;
};

SAMPLE(Triangle, Sample)
{
    static constexpr int SIDES[] = { 1, 2, 3 };

    int Run(int count)
    {
        Push("Triangle"); // expect: unclosed-event
        if (count == 0) return 1;
        Pop();
        return 0;
    }
};
