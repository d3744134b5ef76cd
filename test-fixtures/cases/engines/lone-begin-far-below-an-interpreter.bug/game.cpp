#include <pix3.h>

class Rasterizer {
public:
    void Draw() {
        BindState();
        Resolve();
    }

    void Resolve() {
        FindImages();
        PIXBeginEvent(0, "Resolve"); // expect: unclosed-event
        CopyImages();
    }
};

void Interpret(Rasterizer& rasterizer, const Commands& commands) {
    for (const Command& command : commands) {
        switch (command.kind) {
        case Kind::Push: PIXBeginEvent(0, "Guest"); break;
        case Kind::Pop: PIXEndEvent(); break;
        case Kind::Draw: rasterizer.Draw(); break;
        }
    }
}
