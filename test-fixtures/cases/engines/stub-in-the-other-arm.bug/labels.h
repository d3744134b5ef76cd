#pragma once

#if WITH_MARKERS
void PushLabel(const char* name);
void PopLabel();
#else
inline void PushLabel(const char* name) { Warn("built without markers"); }
inline void PopLabel() {}
#endif
