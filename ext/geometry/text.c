/* Collecting the vertices of a text, and writing it back with new ones. */
#include "ext/geometry/text.h"

#include "engine/text/number.h"

enum { FIRST_ESRI_CODE = 37001, LAST_ESRI_CODE = 199999 };

bool text_add_edit(GeometryText *text, Edit edit) {
    text->edits = arena_grow(text->arena, text->edits, text->edit_count, sizeof edit);
    if (!text->edits)
        return FAIL_MEMORY(text->error);
    text->edits[text->edit_count++] = edit;
    return true;
}

bool text_add_number(GeometryText *text, int axis, double value, size_t start, size_t end) {
    if (axis == 0) {
        text->vertices = arena_grow(text->arena, text->vertices, text->vertex_count, sizeof(TextVertex));
        if (!text->vertices)
            return FAIL_MEMORY(text->error);
        text->vertices[text->vertex_count++].axes[2] = NAN;
    }
    text->vertices[text->vertex_count - 1].axes[axis] = value;
    return text_add_edit(text, (Edit){start, end, EDIT_NUMBER, axis, text->vertex_count - 1});
}

bool text_end_run(GeometryText *text, size_t first, RunRole role, bool curved) {
    if (first == text->vertex_count)
        return true;
    text->runs = arena_grow(text->arena, text->runs, text->run_count, sizeof(Run));
    if (!text->runs)
        return FAIL_MEMORY(text->error);
    text->runs[text->run_count++] = (Run){first * sizeof(TextVertex),
                                          text->vertex_count - first,
                                          sizeof(TextVertex),
                                          role,
                                          .has_z = true,
                                          .curved = curved};
    return true;
}

static void write_box(const GeometryText *text, const Edit *edit, Buffer *out) {
    Envelope box = EMPTY_ENVELOPE;
    for (size_t i = edit->first; i < edit->last; i++)
        for (int axis = 0; axis < 3; axis++)
            envelope_add(&box, axis, text->vertices[i].axes[axis]);
    int axes = edit->detail >= 3 && envelope_has(&box, 2) ? 3 : 2;
    for (int i = 0; i < 2 * axes; i++) {
        buffer_add_char(out, i ? ',' : '[');
        buffer_add_number(out, i < axes ? box.low[i] : box.high[i - axes]);
    }
    buffer_add_char(out, ']');
}

/* Null is how GeoJSON of 2008 says that no CRS can be assumed. CRS84 is EPSG:4326 with longitude first. */
static void write_crs(int srid, int form, Buffer *out) {
    if (srid <= 0) {
        buffer_add_text(out, "null");
        return;
    }
    const char *authority = srid >= FIRST_ESRI_CODE && srid <= LAST_ESRI_CODE ? "ESRI" : "EPSG";
    bool as_urn = form & CRS_AS_URN, as_string = form & CRS_AS_STRING;
    buffer_add_text(out, as_string ? "\"" : "{\"type\":\"name\",\"properties\":{\"name\":\"");
    if (as_urn && srid == SRID_WGS84)
        buffer_add_text(out, "urn:ogc:def:crs:OGC:1.3:CRS84");
    else
        buffer_format(out, as_urn ? "urn:ogc:def:crs:%s::%d" : "%s:%d", authority, srid);
    buffer_add_text(out, as_string ? "\"" : "\"}}");
}

void text_write(const GeometryText *text, int srid, Buffer *out) {
    size_t copied = 0;
    for (size_t i = 0; i < text->edit_count; i++) {
        const Edit *edit = &text->edits[i];
        if (edit->start > copied)
            buffer_add(out, text->source + copied, edit->start - copied);
        copied = edit->end;
        if (edit->kind == EDIT_NUMBER)
            buffer_add_number(out, text->vertices[edit->first].axes[edit->detail]);
        else if (edit->kind == EDIT_SRID)
            buffer_format(out, "%d", srid > 0 ? srid : 0);
        else if (edit->kind == EDIT_CRS_NAME)
            write_crs(srid, edit->detail, out);
        else if (edit->kind == EDIT_BOX)
            write_box(text, edit, out);
    }
    buffer_add(out, text->source + copied, text->length - copied);
}
