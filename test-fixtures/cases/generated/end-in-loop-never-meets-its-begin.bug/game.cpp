void EndedBeforeReturn(ID3D12GraphicsCommandList* list, bool c, int n) {
  for (int i = 0; i < n; ++i) {
    if (c) PIXBeginEvent(list, 0, "Item");
    if (c) {
      PIXEndEvent(list);
      return;
    }
    PIXEndEvent(list); // expect: unmatched-end
  }
}
void BeginOutOfReach(ID3D12GraphicsCommandList* list, bool a, int n) {
  for (int i = 0; i < n; ++i) {
    if (a) return;
    if (a) PIXBeginEvent(list, 0, "Item");
    PIXEndEvent(list); // expect: unmatched-end
  }
}
void EndedTwice(ID3D12GraphicsCommandList* list, int n) {
  for (int i = 0; i < n; ++i) {
    PIXBeginEvent(list, 0, "Item");
    PIXEndEvent(list);
    PIXEndEvent(list); // expect: unmatched-end
  }
}
