#include <cstdarg>
#include <pix3.h>

void Push(ID3D12GraphicsCommandList* list, const char* format, ...) {
    va_list values;
    va_start(values, format);
    PIXBeginEvent(list, 0, format, values); // expect: format-mismatch
    va_end(values);
}

void Pop(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }

void Draw(ID3D12GraphicsCommandList* list, int cascade) {
    Push(list, "Sky");
    Pop(list);
    Push(list, "Cascade %d", cascade);
    Pop(list);
}
