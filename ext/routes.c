#include "ext/family.h"

const Family routes_family = {0};
