#include <vulkan/vulkan.h>

struct Table { PFN_vkCmdDebugMarkerBeginEXT vkCmdDebugMarkerBeginEXT; PFN_vkCmdDebugMarkerEndEXT vkCmdDebugMarkerEndEXT; };
void Draw(const Table& vk, VkCommandBuffer commands, const VkDebugMarkerMarkerInfoEXT* info, int n) {
    vk.vkCmdDebugMarkerBeginEXT(commands, info);
    vk.vkCmdDebugMarkerEndEXT(commands);
}
