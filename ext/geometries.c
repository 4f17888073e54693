#include "ext/family.h"

const Family geometries_family = {0};
