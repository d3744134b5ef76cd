#include <d3d12.h>
#include <pix3.h>

struct Player {};

struct QueuePlayer : Player {
    void Play(int command) {
        switch (command) {
        case 1: PIXBeginEvent(m_queue, 0, "Recorded"); break;
        case 2: PIXEndEvent(m_queue); break;
        }
    }
    ID3D12CommandQueue* m_queue;
};

struct UploadPlayer : Player {
    ID3D12GraphicsCommandList* List() {
        if (m_list) return m_list;
        m_list = NewList();
        PIXBeginEvent(m_list, 0, "Uploads");
        return m_list;
    }
    void EndUploads() {
        PIXEndEvent(m_list);
        m_list = nullptr;
    }
    void Play(int command) {
        if (command == 3 && m_list) EndUploads();
    }
    ID3D12GraphicsCommandList* m_list;
};
