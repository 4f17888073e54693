/* What this build is. */
#include "ext/family.h"
#include "ext/version.h"

static bool extension_version(Call *call) {
    sqlite3_result_text(call->sql, EXTENSION_VERSION, -1, SQLITE_STATIC);
    return true;
}

static const Function functions[] = {
    {"proj_extension_version", 0, 0, "", extension_version},
    {0},
};

const Family about_family = {functions, NULL};
