#include "ext/family.h"

const Family st_functions_family = {0};
