#include "ext/family.h"

const Family crs_tables_family = {0};
