#pragma once
struct Cmd;
void GpuPush(Cmd* cmd, const char* name);
void GpuPop(Cmd* cmd);
