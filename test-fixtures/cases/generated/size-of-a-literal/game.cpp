void Run(ID3D12GraphicsCommandList* list) { list->SetMarker(0, L"Shadow", sizeof(L"Shadow")); }
