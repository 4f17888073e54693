/* Walks the registry's CRSs without loading them. */
#ifndef ENGINE_CRS_REGISTRY_LISTING_H
#define ENGINE_CRS_REGISTRY_LISTING_H

#include "engine/crs/registry/registry.h"

/* Each member is NULL for any. */
typedef struct {
    const char *authority, *code, *type;
} CrsFilter;

/* Texts last until the next entry, and are NULL where they do not apply. */
typedef struct {
    Identifier id;
    const char *name, *type, *area, *unit, *method, *datum, *body;
    bool deprecated;
    GeoBox box; /* NaN if there is none */
} CrsEntry;

typedef struct CrsListing CrsListing;

/* It ends when the arena is freed. The filter's texts must last as long. */
CrsListing *listing_open(Registry *registry, Arena *arena, CrsFilter filter, Error *error);
/* After the last entry, entry->name is NULL. */
bool listing_next(CrsListing *listing, CrsEntry *entry);

#endif
