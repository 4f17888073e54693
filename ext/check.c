/* proj_check: a definition's faults in words. */
#include "ext/family.h"

#include "engine/check.h"

static bool run_check(Call *call) {
    const char *definition;
    if (!call_text(call, 0, &definition))
        return false;
    Buffer findings = {0};
    bool ok =
        !definition || check_definition(&call->connection->engine, &call->arena, definition, &findings, &call->error);
    if (ok && (findings.length || findings.failed))
        return call_return_text(call, &findings);
    buffer_free(&findings);
    return ok;
}

static const Function functions[] = {
    {"proj_check", 1, 1, "definition", run_check},
    {0},
};

const Family check_family = {functions};
