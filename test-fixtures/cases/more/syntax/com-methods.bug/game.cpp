#include <d3d12.h>
#include <pix3.h>

class DECLSPEC_UUID("11111111-2222-3333-4444-555555555555") DECLSPEC_NOVTABLE Effect : public IUnknown {
public:
    STDMETHOD(Apply)(_In_ ID3D12GraphicsCommandList* list, _In_reads_opt_(count) const float* values, UINT count);
    STDMETHOD_(void, Clear)(_In_ ID3D12GraphicsCommandList* list) {
        PIXBeginEvent(list, 0, "Clear"); // expect: unclosed-event
    }
};
_Use_decl_annotations_
STDMETHODIMP Effect::Apply(ID3D12GraphicsCommandList* list, const float* values, UINT count) {
    PIXBeginEvent(list, 0, "Apply"); // expect: unclosed-event
    if (!values) return E_POINTER;
    PIXEndEvent(list);
    return S_OK;
}
