#include "ext/family.h"

const Family about_family = {0};
