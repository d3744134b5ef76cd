#define FUNCTION(name) PFN_vk##name name

struct Vulkan {
    FUNCTION(CmdBeginDebugUtilsLabelEXT);
    FUNCTION(CmdEndDebugUtilsLabelEXT);
};

void Draw(Vulkan* vk, VkCommandBuffer commands, Mesh* mesh) {
    vk->CmdBeginDebugUtilsLabelEXT(commands, &mesh->label); // expect: unclosed-event
    if (mesh->isEmpty) return;
    Record(commands, mesh);
    vk->CmdEndDebugUtilsLabelEXT(commands);
}
