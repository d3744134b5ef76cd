// Each kind of wrapper lives apart, so that a generated function is no sibling of one.
#pragma once
namespace gfx {
inline void Push(ID3D12GraphicsCommandList* list, const char* name) { PIXBeginEvent(list, 0, name); }
inline void Pop(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
}
class Recorder {
public:
  explicit Recorder(ID3D12GraphicsCommandList* list) : m_list(list) {}
  void Open(const char* name) { gfx::Push(m_list, name); }
  void Shut() { gfx::Pop(m_list); }
private:
  ID3D12GraphicsCommandList* m_list;
};
struct Annotator {
  virtual void Enter(ID3D12GraphicsCommandList* list, const char* name) = 0;
  virtual void Leave(ID3D12GraphicsCommandList* list) = 0;
};
struct PixAnnotator : Annotator {
  void Enter(ID3D12GraphicsCommandList* list, const char* name) override { PIXBeginEvent(list, 0, name); }
  void Leave(ID3D12GraphicsCommandList* list) override { PIXEndEvent(list); }
};
class Zone {
public:
  Zone(ID3D12GraphicsCommandList* list, const char* name) : m_list(list) { PIXBeginEvent(m_list, 0, name); }
  ~Zone() { PIXEndEvent(m_list); }
private:
  ID3D12GraphicsCommandList* m_list;
};
struct NestedZone {
  NestedZone(ID3D12GraphicsCommandList* list, const char* name) : m_zone(list, name) {}
  Zone m_zone;
};
#define JOIN_NOW(left, right) left##right
#define JOIN(left, right) JOIN_NOW(left, right)
#define GPU_ZONE(list, name) Zone JOIN(zone, __LINE__)(list, name)
#define GPU_BEGIN(list, name) do { PIXBeginEvent(list, 0, name); } while (0)
#define GPU_END(list) do { PIXEndEvent(list); } while (0)
#define RETURN_IF(test) if (test) return
