#include "ext/family.h"

const Family angles_family = {0};
