/* Whole files from the endpoint, checked before they appear. */
#ifndef GRIDS_NETWORK_DOWNLOAD_H
#define GRIDS_NETWORK_DOWNLOAD_H

#include "grids/store.h"

#define MAX_DOWNLOAD_SIZE ((uint64_t)16 << 30)

typedef struct {
    const char *url, *folder, *name;
    const char *sha256; /* in hexadecimal */
    uint64_t size;      /* 0 if unknown */
} Download;

/* Whether the file is in the folder already, with the right checksum. */
bool download_is_current(const Download *download);
/* After a failure, or a kill, any earlier file of that name is as it was. */
bool download_file(GridStore *store, const Download *download, Error *error);

#endif
