#include "Engine.h"

int main() {
    if (!Device::Get().Create()) return 1;
    Device::Get().CreateQueues();
    Device::Get().EnableBreadcrumbs();
    Device::Get().Graphics().Crumb("Started");
}
