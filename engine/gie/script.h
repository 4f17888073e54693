/* Splits a script in gie, the language of PROJ's tests, into commands. */
#ifndef ENGINE_GIE_SCRIPT_H
#define ENGINE_GIE_SCRIPT_H

#include "base/buffer.h"

typedef enum {
    GIE_OPERATION,
    GIE_CRS_SRC,
    GIE_CRS_DST,
    GIE_ACCEPT,
    GIE_EXPECT,
    GIE_ROUNDTRIP,
    GIE_TOLERANCE,
    GIE_DIRECTION,
    GIE_REQUIRE_GRID,
    GIE_IGNORE,
    GIE_SKIP,
    GIE_REMARK,   /* changes no result */
    GIE_UNKNOWN,  /* in a strict section; the text is the whole line */
    GIE_UNCLOSED, /* the script ends inside a section */
    GIE_END,
} GieVerb;

typedef enum { GIE_OUTSIDE, GIE_LOOSE, GIE_STRICT } GieSection;

/* Start with `rest` alone, and free `text` at the end. */
typedef struct {
    const char *rest;
    int lines_read;
    GieSection section;
    bool had_section;
    int line;    /* where the last command starts */
    Buffer text; /* what follows its verb, without comments, on one line, with single spaces */
} GieScript;

GieVerb gie_script_next(GieScript *script);

#endif
