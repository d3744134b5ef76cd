#include "Engine.h"

int main() {
    if (!Device::Get().Create()) return 1;
    Device::Get().EnableBreadcrumbs();
    Device::Get().CreateQueues();
    Device::Get().Graphics().Crumb("Started");
}
