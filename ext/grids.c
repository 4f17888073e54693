#include "ext/family.h"

const Family grids_family = {0};
