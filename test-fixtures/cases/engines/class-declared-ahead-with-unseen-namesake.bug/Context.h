#pragma once
#include <d3d11_1.h>

namespace Render {
class Context {
public:
    ID3DUserDefinedAnnotation* Notes() const;
};
}
