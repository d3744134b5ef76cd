#include <pix3.h>

namespace Game {
public ref class Main sealed : public Windows::ApplicationModel::Core::IFrameworkView {
public:
    property int Frame { int get() { return m_frame; } }
    virtual void Load(Platform::String^ entry) {
        auto names = ref new Platform::Collections::Vector<Platform::String^>();
        PIXBeginEvent(0, L"Load"); // expect: unclosed-event
        for each (Platform::String^ name in names) {
            if (name == nullptr) return;
        }
        PIXEndEvent();
    }
internal:
    int m_frame;
};
}
