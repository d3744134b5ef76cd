#include <pix3.h>

class Context {
public:
    void pushDebugGroup(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void popDebugGroup() { PIXEndEvent(m_list); }
    void handleDirtyEventLogImpl() {
        PIXBeginEvent(m_list, 0, m_log.front().c_str());
        m_log.clear();
    }
    void endEventLog() { PIXEndEvent(m_list); }
    void handleDirtyGraphicsEventLog() { handleDirtyEventLogImpl(); }
private:
    ID3D12GraphicsCommandList* m_list;
    std::vector<std::string> m_log;
};
