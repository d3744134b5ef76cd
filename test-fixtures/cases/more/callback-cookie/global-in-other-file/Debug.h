#pragma once
extern DWORD g_cookie;
