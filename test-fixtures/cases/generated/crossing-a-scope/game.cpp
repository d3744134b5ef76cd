void OtherLibrary() {
  {
    PIXScopedEvent(0, "Outer");
    nvtxRangePushA("Inner");
  }
  nvtxRangePop();
}
void OtherList(ID3D12GraphicsCommandList* list, ID3D12GraphicsCommandList* other) {
  PIXBeginRetailEvent(list, 0, "Outer");
  {
    PIXScopedEvent(other, 0, "Inner");
    PIXEndRetailEvent(list);
  }
}
