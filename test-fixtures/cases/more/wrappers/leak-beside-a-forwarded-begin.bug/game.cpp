#include <pix3.h>

struct Commands {
    static void BeginPass(const char* name) { PIXBeginEvent(0, name); }
    static void EndPass() { PIXEndEvent(); }
};
class Renderer {
public:
    void BeginPass(const char* name) {
        Commands::BeginPass(name);
        BindDefaults();
    }
    void Light() {
        BeginPass("Light");
        DrawLights();
        Commands::EndPass();
    }
    void Outline() {
        Commands::BeginPass("Outline"); // expect: unclosed-event
        DrawOutline();
    }
    void Frame() {
        Light();
        Outline();
    }
};
