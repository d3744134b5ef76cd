void Run(ID3D12GraphicsCommandList* list, bool a, bool c, int n) {
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      if (c) PIXBeginEvent(list, 0, "Tile"); // expect: unclosed-event
      if (a) PIXEndEvent(list);
    }
  }
}
