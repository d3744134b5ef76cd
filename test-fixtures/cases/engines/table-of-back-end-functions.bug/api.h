#pragma once

typedef struct Table Table;
typedef struct Commands { const Table* table; ID3D12GraphicsCommandList* list; } Commands;
typedef void (*PushProc)(Commands* commands, const char* name);
typedef void (*PopProc)(Commands* commands);
struct Table { PushProc push_label; PopProc pop_label; };

void gpu_push(Commands* commands, const char* name);
void gpu_pop(Commands* commands);
void gpu_push_d3d12(Commands* commands, const char* name);
void gpu_pop_d3d12(Commands* commands);
