#include <d3d12.h>
#include <pix3.h>
#include <vulkan/vulkan.h>

enum class Api { D3D12, Vulkan, Gl };
struct Cmd { Api api; ID3D12GraphicsCommandList* dx; VkCommandBuffer vk; };
void cmdPush(Cmd* cmd, const char* name) {
    switch (cmd->api) {
    case Api::D3D12: PIXBeginEvent(cmd->dx, 0, name); break;
    case Api::Vulkan: { VkDebugUtilsLabelEXT label{}; vkCmdBeginDebugUtilsLabelEXT(cmd->vk, &label); break; }
    case Api::Gl: glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, name); break;
    }
}
void cmdPop(Cmd* cmd) {
    if (cmd->api == Api::D3D12) PIXEndEvent(cmd->dx);
    else if (cmd->api == Api::Vulkan) vkCmdEndDebugUtilsLabelEXT(cmd->vk);
    else if (cmd->api == Api::Gl) glPopDebugGroup();
}
void draw(Cmd* cmd, int n) {
    cmdPush(cmd, "Draw"); // expect: unclosed-event
    if (n == 0) return;
    cmdPop(cmd);
}
