#include "ext/family.h"

const Family reproject_family = {0};
