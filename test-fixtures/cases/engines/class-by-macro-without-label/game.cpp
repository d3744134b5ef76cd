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
        if (count == 0) return 1;
        Push("Triangle");
        Pop();
        return 0;
    }
};
