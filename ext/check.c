#include "ext/family.h"

const Family check_family = {0};
