#include "ext/family.h"

const Family geodesics_family = {0};
