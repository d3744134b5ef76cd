#include <pix3.h>
#include <variant>
#include <vector>

struct PushLabel { const char* name; };
struct PopLabel {};

struct Player {
    void Play(const PushLabel& command) { PIXBeginEvent(0, command.name); }
    void Play(const PopLabel&) { PIXEndEvent(); }

    void PlayAll(const std::vector<std::variant<PushLabel, PopLabel>>& commands) {
        for (const auto& command : commands) {
            switch (command.index()) {
            case 0: Play(std::get<0>(command)); break;
            case 1: Play(std::get<1>(command)); break;
            }
        }
    }
};
