struct Recorder {
  explicit Recorder(ID3D12GraphicsCommandList* list) : m_list(list) {}
  void Open(const char* name) { PIXBeginEvent(m_list, 0, name); }
  void Shut() { PIXEndEvent(m_list); }
  ID3D12GraphicsCommandList* m_list;
};
void ThroughLocalObject(ID3D12GraphicsCommandList* list) {
  Recorder recorder(list);
  recorder.Open("Outer");
  {
    PIXScopedEvent(list, 0, "Inner");
    recorder.Shut(); // expect: overlapping-events
  }
}
void RetailAcrossOrdinary(ID3D12GraphicsCommandList* list) {
  PIXBeginRetailEvent(list, 0, "Outer");
  {
    PIXScopedEvent(list, 0, "Inner");
    PIXEndRetailEvent(list); // expect: overlapping-events
  }
}
