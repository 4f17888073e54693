/* Small records kept on disk between runs, within a size. Each is a file that is renamed into place and carries its
 * own checksum, so processes share the folder without locks and a kill harms nothing. A failure is only a miss. */
#ifndef GRIDS_NETWORK_DISK_CACHE_H
#define GRIDS_NETWORK_DISK_CACHE_H

#include "grids/network/sha256.h"
#include "grids/store.h"

/* Succeeds if the record is there, whole, and has exactly this size. */
bool disk_cache_get(const GridStore *store, const Digest *key, void *bytes, size_t size);
void disk_cache_put(GridStore *store, const Digest *key, const void *bytes, size_t size);
void disk_cache_drop(const GridStore *store, const Digest *key);

#endif
