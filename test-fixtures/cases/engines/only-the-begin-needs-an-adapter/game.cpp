struct DebugTable {
    void (*pushGroup)(GLenum, GLuint, GLsizei, const GLchar*);
    void (*popGroup)();
};

struct DebugGroup {
    static void pushWithExtension(GLenum, GLuint, GLsizei length, const GLchar* text) {
        glPushGroupMarkerEXT(length, text);
    }
};

void ChooseFunctions(DebugTable& table) {
    table.pushGroup = &DebugGroup::pushWithExtension;
    table.popGroup = glPopGroupMarkerEXT;
}
