#pragma once
#include <pix3.h>

class [[nodiscard("keep it in a variable")]] Zone {
public:
    explicit Zone(const char* name) { PIXBeginEvent(0, name); }
    ~Zone() { PIXEndEvent(); }
};

class ENGINE_API [[nodiscard]] Section final {
public:
    explicit Section(const char* name) { PIXBeginEvent(0, name); }
    ~Section() { PIXEndEvent(); }
};
