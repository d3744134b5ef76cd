#include <vulkan/vulkan.h>

static PFN_vkCmdBeginDebugUtilsLabelEXT pfnCmdBeginDebugUtilsLabelEXT;
static PFN_vkCmdEndDebugUtilsLabelEXT pfnCmdEndDebugUtilsLabelEXT;
#define LOAD(name) pfn##name = (PFN_vk##name)vkGetInstanceProcAddr(instance, "vk" #name)
void Load(VkInstance instance) {
    LOAD(CmdBeginDebugUtilsLabelEXT);
    LOAD(CmdEndDebugUtilsLabelEXT);
}
void Draw(VkCommandBuffer commands, const VkDebugUtilsLabelEXT* label, int n) {
    pfnCmdBeginDebugUtilsLabelEXT(commands, label); // expect: unclosed-event
    if (n == 0) return;
    pfnCmdEndDebugUtilsLabelEXT(commands);
}
