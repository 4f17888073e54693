#include "ext/cache.h"

void connection_forget_plans(Connection *connection) {
    (void)connection;
}
