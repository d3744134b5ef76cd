#pragma once
struct IListener { virtual void OnError(const char* text) = 0; };
