#pragma once
#define ENGINE_BEGIN namespace engine {
#define ENGINE_END }
#define ENGINE_API __declspec(dllexport)
#define NO_COPY(T) T(const T&) = delete;

ENGINE_BEGIN
class ENGINE_API alignas(16) Marker {
    NO_COPY(Marker)
public:
    ENGINE_API explicit Marker(const char* name = {});
    ENGINE_API ~Marker() noexcept;
};
ENGINE_END
