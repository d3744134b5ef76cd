#pragma once
typedef struct GfxApi {
    void (*push)(void* cmd, const char* name);
    void (*pop)(void* cmd);
} GfxApi;
extern GfxApi gfx;
