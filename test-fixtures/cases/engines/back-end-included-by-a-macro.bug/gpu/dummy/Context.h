#pragma once

class Context {
public:
    void PushLabel(const char* name) {}
    void PopLabel() {}
};
