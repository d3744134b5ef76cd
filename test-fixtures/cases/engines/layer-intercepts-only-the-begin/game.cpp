#include <vulkan/vulkan.h>

namespace checks {

void vkCmdBeginDebugUtilsLabelEXT(VkCommandBuffer buffer, const VkDebugUtilsLabelEXT* label) {
    auto forward = (PFN_vkCmdBeginDebugUtilsLabelEXT)Lookup("vkCmdBeginDebugUtilsLabelEXT");
    if (label) forward(buffer, label);
}

}
