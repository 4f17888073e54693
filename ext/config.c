#include "ext/family.h"

const Family config_family = {0};
