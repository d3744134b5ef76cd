#include <pix3.h>

struct Section {
    void Open() { PIXBeginEvent(0, "Section"); }
    void Close() { PIXEndEvent(); }
};

DECLARE_INTERFACE_IID_(IArchive, IUnknown, "00000000-0000-0000-0000-000000000000")
{
    virtual void STDMETHODCALLTYPE Close() = 0;
};
