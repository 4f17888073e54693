#include "ext/family.h"

const Family verbs_family = {0};
