#include "ext/family.h"

const Family crs_texts_family = {0};
