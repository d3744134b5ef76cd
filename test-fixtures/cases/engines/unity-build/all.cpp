#include "device.h"
#include "device.hpp"
