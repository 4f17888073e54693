#include "ext/family.h"

const Family factors_family = {0};
