/* The tree of a WKT text, the same for every dialect. */
#ifndef ENGINE_CRS_FORMATS_WKT_TREE_H
#define ENGINE_CRS_FORMATS_WKT_TREE_H

#include "base/arena.h"
#include "base/error.h"

enum { WKT_MAX_DEPTH = 32 };

typedef enum { WKT_ELEMENT, WKT_TEXT, WKT_NUMBER, WKT_WORD } WktKind;

typedef struct WktNode {
    WktKind kind;
    /* An element's keyword in capitals, and in WKT2's short spelling where dialects differ in nothing else
     * (SPHEROID is ELLIPSOID, AUTHORITY is ID); a text without its quotes; a number or a word as it was typed. */
    const char *text;
    double number;
    const char *start; /* in the source */
    const struct WktNode *first, *next;
} WktNode;

/* The first element of the text. Others may follow it, as VERTCS follows PROJCS in ESRI's dialect. */
const WktNode *wkt_parse(Arena *arena, const char *text, Error *error);

/* How many characters into the source a place is, from 1. */
size_t wkt_position(const char *source, const char *place);

/* Each takes NULL, and gives false or NULL where there is no such thing. */
bool wkt_is(const WktNode *node, const char *keyword);
const WktNode *wkt_child(const WktNode *node, const char *keyword);
const WktNode *wkt_next(const WktNode *node); /* the next sibling with the same keyword */
size_t wkt_count(const WktNode *node, const char *keyword);
const WktNode *wkt_value(const WktNode *node, size_t index); /* counting only children that are not elements */
const char *wkt_text(const WktNode *node, size_t index);

#endif
