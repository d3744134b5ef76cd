struct Recorder {
    void beginDebugUtilsLabelEXT(const VkDebugUtilsLabelEXT& label) { Append(Op::BeginLabel, label); }
    void endDebugUtilsLabelEXT() { Append(Op::EndLabel); }
};
class Context {
public:
    template <typename Commands> void LogEvents(Commands* commands) {
        commands->beginDebugUtilsLabelEXT(m_label);
    }
    void EndLog() { m_recorder.endDebugUtilsLabelEXT(); }
private:
    Recorder m_recorder;
    VkDebugUtilsLabelEXT m_label;
};
