#pragma once
#include <d3d12.h>

class Context {
public:
    void Push(const char* name);
    void Pop();
    void Draw(int count);
    void Close();
    void Reset();
    ID3D12GraphicsCommandList* Native() const { return m_list; }
private:
    ID3D12GraphicsCommandList* m_list = nullptr;
    ID3D12CommandAllocator* m_allocator = nullptr;
};

class Zone {
public:
    Zone(Context& context, const char* name);
    ~Zone();
private:
    Context& m_context;
};
