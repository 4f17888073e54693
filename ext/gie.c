#include "ext/family.h"

const Family gie_family = {0};
