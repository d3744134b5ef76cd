#include <vulkan/vulkan.h>

void Submit(VkQueue queue, VkCommandBuffer commands, const VkDebugUtilsLabelEXT* label) {
    vkQueueBeginDebugUtilsLabelEXT(queue, label);
    vkCmdEndDebugUtilsLabelEXT(commands); // expect: context-mismatch
}
