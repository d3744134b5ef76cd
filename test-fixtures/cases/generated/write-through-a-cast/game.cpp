void Run(ID3D12Device* device, ID3D12CommandQueue* queue, ID3D12CommandList* list, bool a) {
  ComPtr<ID3D12Resource> buffer;
  ComPtr<ID3D12ManualWriteTrackingResource> tracker;
  uint8_t* bytes = nullptr;
  D3D12_FEATURE_DATA_D3D12_OPTIONS17 options = {};
  device->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &options, sizeof(options));
  const D3D12_HEAP_FLAGS flags = options.ManualWriteTrackingResourceSupported
    ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
  device->CreateCommittedResource(nullptr, flags, nullptr, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&buffer));
  buffer->Map(0, nullptr, reinterpret_cast<void**>(&bytes));
  buffer.As(&tracker);
  *reinterpret_cast<UINT*>(bytes + 44) = 1;
  *reinterpret_cast<UINT*>(&bytes[40]) = 1;
  UINT* words = reinterpret_cast<UINT*>(bytes + 16);
  words[1] = 1;
  memset(reinterpret_cast<uint8_t*>(words + 2), 0, 8);
  const D3D12_RANGE range = { 20, 48 };
  if (tracker) tracker->TrackWrite(0, &range);
  queue->ExecuteCommandLists(1, &list);
}
