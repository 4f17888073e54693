/* Texts that refer to the registry: codes, URNs, URLs and names, alone or joined. */
#ifndef ENGINE_CRS_REFERENCES_H
#define ENGINE_CRS_REFERENCES_H

#include "engine/crs/registry/registry.h"

typedef struct {
    Registry *registry;
    Arena *arena;
    Error *error;
    unsigned first, second; /* the sets of tables to look in, in turn; the second may be empty */
} Lookup;

/* The text has no spaces around it. */
bool read_reference(const Lookup *lookup, const char *text, CrsObject *object);
/* An authority typed in any case, or NULL for EPSG and then ESRI. */
bool read_code(const Lookup *lookup, const char *authority, const char *code, CrsObject *object);
/* By name or alias, or by the part after the slash if only one CRS has it. */
bool read_name(const Lookup *lookup, const char *name, CrsObject *object);

#endif
