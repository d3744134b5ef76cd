#include "api.h"

const Table d3d12_table = {
    .push_label = &gpu_push_d3d12,
    .pop_label = &gpu_pop_d3d12,
};
