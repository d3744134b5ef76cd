#include "Upload.h"
#include <d3d12.h>

class Writer {
public:
    explicit Writer(Upload& upload) : m_upload(upload) {}
    ~Writer() { if (m_upload.tracker) m_upload.tracker->TrackWrite(0, nullptr); }
private:
    Upload& m_upload;
};
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    Writer writer(upload);
    upload.bytes[0] = 1; // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
