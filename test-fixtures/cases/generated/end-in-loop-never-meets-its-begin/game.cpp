void Unwind(ID3D12GraphicsCommandList* list, int depth) {
  for (int i = 0; i < depth; ++i) PIXEndEvent(list);
}
void CloseGroups(ID3D12GraphicsCommandList* list, const Pass* passes, int n) {
  for (int i = 0; i < n; ++i) {
    PIXBeginEvent(list, 0, "Pass");
    PIXEndEvent(list);
    if (passes[i].closesGroup) PIXEndEvent(list);
  }
}
