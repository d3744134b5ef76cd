void Run(ID3D12CommandQueue* queue, bool a, bool b) {
  if (!a || !b) return;
  PIXBeginEvent(queue, 0, "Sky");
  if (a != b) return;
  PIXEndEvent(queue);
}
