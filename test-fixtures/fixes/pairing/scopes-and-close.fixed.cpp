#include <d3d12.h>
#include <pix3.h>

void Work();
void Record(ID3D12GraphicsCommandList* list);

struct Zone
{
    ID3D12GraphicsCommandList* m_list;
    Zone(ID3D12GraphicsCommandList* list, const char* name) : m_list(list) { PIXBeginEvent(list, 0, name); }
    ~Zone() { PIXEndEvent(m_list); }
};

struct Tick
{
    Tick() { PIXBeginEvent(0, "Tick"); }
    ~Tick() { PIXEndEvent(); }
};

struct Presenter
{
    ID3D12GraphicsCommandList* m_lists[2];
    int m_frame;
    void Present() { m_lists[m_frame]->Close(); }
};

// safe: Name the scope object
void Temporary(ID3D12GraphicsCommandList* list)
{
    Zone scopedEvent(list, "Temporary");
    list->Dispatch(1, 1, 1);
}

// safe: Name the scope object
void WithoutArguments(int scopedEvent)
{
    Tick scopedEvent2;
    Work();
}

// unsafe: Name the scope object
void ListLeavesSight(ID3D12GraphicsCommandList* list)
{
    Zone scopedEvent{ list, "Braces" };
    Record(list);
}

// no fix
void PresentClosesTheList(ID3D12GraphicsCommandList* list, Presenter& presenter)
{
    Zone(list, "Present");
    presenter.Present();
}

// safe: Move the marker before Close
void EndAfterClose(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Late");
    list->Dispatch(1, 1, 1);
    // Matches "Late".
    PIXEndEvent(list); // last marker
    // Nothing more is recorded.
    list->Close();
    Work();
}

// unsafe: Move the marker before Close
void MarkerAfterClose(ID3D12GraphicsCommandList* list, bool verbose)
{
    if (verbose)
        PIXSetMarker(list, 0, "Closed");
    list->Close();
}

// safe: End the scope before Close
void ScopeOutlivesClose(ID3D12GraphicsCommandList* list)
{
    {
        PIXScopedEvent(list, 0, "Scoped");
        list->Dispatch(1, 1, 1);
    }
    list->Close();
}
