/* A file at the endpoint, read in chunks as they are needed. */
#ifndef GRIDS_NETWORK_REMOTE_H
#define GRIDS_NETWORK_REMOTE_H

#include "grids/store.h"

/* A server that ignores ranges sends the whole file, which is then held in memory. */
enum { MAX_UNRANGED_SIZE = 256 << 20 };

typedef struct Remote Remote;

/* The URL must last as long as the result. */
Remote *remote_open(GridStore *store, const char *url, uint64_t *size, Error *error);
void remote_close(Remote *remote);

/* The range must be inside the file. If the server's file is no longer the same, it fails with `changed` alone. */
bool remote_read(Remote *remote, uint64_t offset, void *bytes, size_t size, bool *changed, Error *error);

#endif
