#define VULKAN_FUNCTIONS \
    VULKAN_FUNCTION(vkCmdBeginDebugUtilsLabelEXT) \
    VULKAN_FUNCTION(vkCmdEndDebugUtilsLabelEXT)

#define VULKAN_FUNCTION(name) extern PFN_##name loaded_##name;
VULKAN_FUNCTIONS
#undef VULKAN_FUNCTION

#define GL_FUNCTIONS \
    GL_FUNCTION(void, PushDebugGroup, GLenum, GLuint, GLsizei, const GLchar*) \
    GL_FUNCTION(void, PopDebugGroup, void)

void LoadOpenGl() {
#define GL_FUNCTION(result, name, ...) mygl##name = (name##Type*)FindFunction("gl" #name);
    GL_FUNCTIONS
#undef GL_FUNCTION
}

void DrawWithVulkan(VkCommandBuffer commands, const VkDebugUtilsLabelEXT* label, bool isEmpty) {
    if (loaded_vkCmdBeginDebugUtilsLabelEXT)
        loaded_vkCmdBeginDebugUtilsLabelEXT(commands, label); // expect: unclosed-event
    if (isEmpty) return;
    if (loaded_vkCmdEndDebugUtilsLabelEXT)
        loaded_vkCmdEndDebugUtilsLabelEXT(commands);
}

void DrawWithOpenGl(bool isEmpty) {
    myglPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "Sky"); // expect: unclosed-event
    if (isEmpty) return;
    myglPopDebugGroup();
}
