#include <vulkan/vulkan.h>

struct Context {
    VkDevice device;

    void Push(VkCommandBuffer buffer, const VkDebugUtilsLabelEXT& label) {
        static PFN_vkCmdBeginDebugUtilsLabelEXT beginLabel = (PFN_vkCmdBeginDebugUtilsLabelEXT)vkGetDeviceProcAddr(device, "vkCmdBeginDebugUtilsLabelEXT");
        if (beginLabel) beginLabel(buffer, &label);
    }

    void Pop(VkCommandBuffer buffer) {
        static PFN_vkCmdEndDebugUtilsLabelEXT endLabel = (PFN_vkCmdEndDebugUtilsLabelEXT)vkGetDeviceProcAddr(device, "vkCmdEndDebugUtilsLabelEXT");
        if (endLabel) endLabel(buffer);
    }

    void PushOnQueue(VkQueue queue, const VkDebugUtilsLabelEXT& label) {
        auto beginOnQueue = (PFN_vkQueueBeginDebugUtilsLabelEXT)vkGetDeviceProcAddr(device, "vkQueueBeginDebugUtilsLabelEXT");
        if (beginOnQueue) beginOnQueue(queue, &label);
    }

    void PopOnQueue(VkQueue queue) {
        auto endOnQueue = (PFN_vkQueueEndDebugUtilsLabelEXT)vkGetDeviceProcAddr(device, "vkQueueEndDebugUtilsLabelEXT");
        endOnQueue(queue);
    }
};
