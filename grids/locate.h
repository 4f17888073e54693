/* Where a name leads: to a file added to the store, one on the search path, or one at the network's endpoint. */
#ifndef GRIDS_LOCATE_H
#define GRIDS_LOCATE_H

#include "grids/store.h"

typedef enum { PLACE_NONE, PLACE_MEMORY, PLACE_DISK, PLACE_NETWORK } Place;

typedef struct {
    Place place;
    HeldFile *held;
    Path path;     /* the name in memory, the path on disk, or the URL */
    uint64_t size; /* unless on the network */
} Location;

/* Fails for a name that leads outside the search path or to another host. No other path is ever looked at. */
bool locate_check_name(const GridStore *store, const char *name, Error *error);

/* By this name alone, on the search path; or there and in memory. A name that is refused is found nowhere. */
bool locate_on_disk(const GridStore *store, const char *name, Location *location);
bool locate_here(const GridStore *store, const char *name, Location *location);

/* By any of the file's names, and last on the network if that is on, without asking whether it is there.
 * A file that is found nowhere is no failure. */
bool locate(GridStore *store, const char *name, Location *location, Error *error);

/* Fails with ERROR_MISSING_FILE: the name, where it was looked for, and how to get it. `what` is "grid" or the like. */
bool locate_fail_missing(GridStore *store, const char *what, const char *name, Error *error);

#endif
