#include <vulkan/vulkan.h>

void Submit(VkQueue queue, VkCommandBuffer commands, const VkDebugUtilsLabelEXT* label) {
    vkQueueBeginDebugUtilsLabelEXT(queue, label);
    vkQueueEndDebugUtilsLabelEXT(queue);
}
