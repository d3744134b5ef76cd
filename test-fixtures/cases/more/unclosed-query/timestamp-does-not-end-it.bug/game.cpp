#include <d3d12.h>

void Record(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* statistics, ID3D12QueryHeap* clock) {
    list->BeginQuery(statistics, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, 0); // expect: unclosed-query
    list->EndQuery(clock, D3D12_QUERY_TYPE_TIMESTAMP, 0);
    list->Close();
}
