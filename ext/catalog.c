#include "ext/family.h"

const Family catalog_family = {0};
