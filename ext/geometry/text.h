/* WKT and GeoJSON are read into vertices and a list of the places where the text must change. All else in it is
 * written back as it came. */
#ifndef EXT_GEOMETRY_TEXT_H
#define EXT_GEOMETRY_TEXT_H

#include "ext/geometry/geometry.h"

#include <stdint.h>

typedef struct {
    double axes[3]; /* z is NaN where there is none */
} TextVertex;

typedef enum {
    EDIT_NUMBER,   /* axis `detail` of vertex `first` */
    EDIT_SRID,     /* EWKT's */
    EDIT_CRS_NAME, /* GeoJSON's "crs" of 2008; `detail` holds the CRS_AS_ flags */
    EDIT_BOX,      /* GeoJSON's "bbox" of `detail` axes, around the vertices from `first` up to `last` */
    EDIT_REMOVE,
} EditKind;

enum { CRS_AS_URN = 1, CRS_AS_STRING = 2 };

/* There is one for every number, so it is kept small. */
typedef struct {
    uint32_t start, end; /* in the source */
    EditKind kind;
    int detail;
    uint32_t first, last;
} Edit;

typedef struct GeometryText {
    Arena *arena;
    Error *error;
    const char *source;
    size_t length;
    int srid;
    TextVertex *vertices;
    Run *runs;
    Edit *edits; /* in the order of the source */
    size_t vertex_count, run_count, edit_count;
} GeometryText;

/* Each fills in a text that has its arena, error and source. */
bool geometry_read_wkt(GeometryText *text);
bool geometry_read_geojson(GeometryText *text);

bool text_add_edit(GeometryText *text, Edit edit);
/* One number of a vertex. Axis 0 begins a vertex. */
bool text_add_number(GeometryText *text, int axis, double value, size_t start, size_t end);
/* Makes a run of the vertices from number `first` on, if there are any. */
bool text_end_run(GeometryText *text, size_t first, RunRole role, bool curved);

/* Writes the source with its edits made from text->vertices. An SRID of 0 is unknown. */
void text_write(const GeometryText *text, int srid, Buffer *out);

#endif
