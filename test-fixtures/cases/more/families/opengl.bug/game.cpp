#include <GL/glew.h>

void Draw(int n) {
    if (GLEW_KHR_debug) glPushDebugGroupKHR(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "Draw");
    glPushGroupMarkerEXT(0, "Inner"); // expect: unclosed-event
    if (n > 0) {
        glDrawArrays(GL_TRIANGLES, 0, n);
        glPopGroupMarkerEXT();
    }
    if (GLEW_KHR_debug) glPopDebugGroupKHR();
}
