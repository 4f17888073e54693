/* What the options --area and --authority name, and which CRSs are used at a place. */
#ifndef ENGINE_CRS_REGISTRY_AREAS_H
#define ENGINE_CRS_REGISTRY_AREAS_H

#include "engine/crs/registry/registry.h"

/* An area of use by its code ("EPSG:1096"), its name, or a part of its name that no other has. */
bool registry_area(Registry *registry, const char *name, GeoBox *box, Error *error);

/* Fails unless the authority has some transformation on record. */
bool registry_check_authority(Registry *registry, const char *authority, Error *error);

/* The current geographic 2D and projected CRSs of the Earth whose areas of use come within `margin` degrees of a
 * place: EPSG's first, and then the most local. */
bool registry_crss_near(Registry *registry, Arena *arena, double lon, double lat, double margin, Identifier **ids,
                        size_t *count, Error *error);

#endif
