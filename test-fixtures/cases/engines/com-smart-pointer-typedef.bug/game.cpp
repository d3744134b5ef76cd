#include <comdef.h>
#include <d3d11_1.h>

_COM_SMARTPTR_TYPEDEF(ID3DUserDefinedAnnotation, __uuidof(ID3DUserDefinedAnnotation));

struct Renderer {
    ID3DUserDefinedAnnotationPtr annotation;

    void Draw(bool isEmpty) {
        annotation->BeginEvent(L"Sky"); // expect: unclosed-event
        if (isEmpty) return;
        annotation->EndEvent();
    }
};
