void Run(ID3D12GraphicsCommandList* list, bool a, int n) {
  if (a) PIXBeginEvent(list, 0, "Outer");
  for (int i = 0; i < n; ++i) {
    PIXBeginRetailEvent(list, 0, "Item");
    PIXEndEvent(list); // expect: retail-mismatch
  }
  if (a) PIXEndEvent(list);
}
