#pragma once
struct IEncoder {
    virtual ~IEncoder() = default;
    virtual void pushGroup(std::string_view name) = 0;
    virtual void popGroup() = 0;
};
struct IDevice { virtual IEncoder* encoder() = 0; };
extern IDevice* gDevice;
