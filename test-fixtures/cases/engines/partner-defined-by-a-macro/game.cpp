#include <pix3.h>

struct Recorder {
    void begin_label(const char* name);
    void end_label();
    ID3D12GraphicsCommandList* list;
};

void record_begin_label(ID3D12GraphicsCommandList* list, const char* name) { PIXBeginEvent(list, 0, name); }
void record_end_label(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }

#define FORWARD(method, Argument) void Recorder::method(Argument value) { record_##method(list, value); }

FORWARD(begin_label, const char*)

void Recorder::end_label() { record_end_label(list); }
