static void OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY, D3D12_MESSAGE_ID, LPCSTR, void*) {}

void Device::Listen(ID3D12InfoQueue1* queue) {
    queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &m_cookie);
}

void Device::StopListening(ID3D12InfoQueue1* queue) { queue->UnregisterMessageCallback(m_cookie); }
