#include "ext/family.h"

const Family sync_family = {0};
