struct Exports {
    void (*backend_zone_begin)(const char* name);
    void (*backend_zone_end)();
};

#define IMPORT(name) exports.name = LoadSymbol(library, #name)

static Exports exports;

void Load(void* library) {
    IMPORT(backend_zone_begin);
    IMPORT(backend_zone_end);
}

void Draw(Mesh* mesh) {
    exports.backend_zone_begin("Draw"); // expect: unclosed-event
    if (!mesh) return;
    mesh->Draw();
    exports.backend_zone_end();
}
