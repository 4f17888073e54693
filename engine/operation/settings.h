/* The settings that proj.ini and the environment can give, and that proj_config can override. */
#ifndef ENGINE_OPERATION_SETTINGS_H
#define ENGINE_OPERATION_SETTINGS_H

#include "engine/operation/context.h"

/* The keys, by number; NULL after the last. */
const char *settings_key(size_t index);

/* These need the store to be open: see context_grids. */

/* Gives every setting that the user has not set its value from the environment, else proj.ini, else the default. */
bool settings_load(Context *context, Error *error);
/* The same, from this text of a proj.ini. */
bool settings_load_text(Context *context, const char *ini, Error *error);

/* NULL goes back to the loaded value. A value that is refused changes nothing. */
bool settings_set(Context *context, size_t index, const char *value, Error *error);

typedef struct {
    bool is_number;
    double number;
    const char *text; /* or NULL; lasts until the next change */
} SettingValue;

SettingValue settings_get(const Context *context, size_t index);

#endif
