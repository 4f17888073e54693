/* proj_crs_export: a CRS, operation, datum or ellipsoid in any dialect. */
#include "ext/family.h"

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/formats/projjson.h"
#include "engine/crs/formats/wkt.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/read.h"
#include "engine/crs/registry/inserts.h"
#include "engine/crs/search/pipeline.h"

#include <string.h>

typedef struct {
    CrsObject object;
    WktDialect dialect;
    bool pretty;
    Identifier output_id;
} Export;

static bool write_wkt(Call *call, const Export *export, Buffer *out) {
    return wkt_write(&call->connection->engine, &export->object, export->dialect, export->pretty, out, &call->error);
}

static bool write_projjson(Call *call, const Export *export, Buffer *out) {
    return projjson_write(&call->connection->engine, &export->object, export->pretty, out, &call->error);
}

/* "+ellps=…" or "+a=… +rf=…": a step without its +proj. */
static bool write_proj_ellipsoid(Call *call, const CrsEllipsoid *ellipsoid, Buffer *out) {
    StepList list = {.arena = &call->arena};
    Buffer step = {0};
    steps_begin(&list, "longlat");
    steps_ellipsoid(&list, ellipsoid);
    steps_write(&list, &step);
    const char *arguments = strchr(buffer_text(&step), ' ');
    bool ok = !list.failed && !step.failed && arguments;
    if (ok)
        buffer_add_text(out, arguments + 1);
    buffer_free(&step);
    return ok || FAIL_MEMORY(&call->error);
}

static bool write_proj_operation(Call *call, const CrsOperation *operation, Buffer *out) {
    StepList list = {.arena = &call->arena};
    if (!pipeline_of_operation(&call->connection->engine, operation, &list, &call->error))
        return false;
    steps_write(&list, out);
    return (!list.failed && !out->failed) || FAIL_MEMORY(&call->error);
}

static bool write_proj(Call *call, const Export *export, Buffer *out) {
    const CrsObject *object = &export->object;
    if (object->datum)
        return FAIL(&call->error, ERROR_UNSUPPORTED,
                    "a PROJ string cannot express the datum \"%s\" on its own; use WKT2 or PROJJSON",
                    excerpt(object->datum->label.name).text);
    return object->crs         ? crs_write_proj_string(&call->connection->engine, object->crs, out, &call->error)
           : object->operation ? write_proj_operation(call, object->operation, out)
                               : write_proj_ellipsoid(call, object->ellipsoid, out);
}

static bool write_sql(Call *call, const Export *export, Buffer *out) {
    const CrsOperation *operation = export->object.operation;
    Buffer pipeline = {0};
    bool ok =
        (!operation || !operation->source || !operation->target || write_proj_operation(call, operation, &pipeline)) &&
        registry_write_inserts(&call->connection->engine, &export->object, export->output_id, pipeline.data, out,
                               &call->error);
    buffer_free(&pipeline);
    return ok;
}

typedef struct {
    const char *name; /* compared by its letters and digits, so projinfo's WKT1:GDAL will do */
    bool (*write)(Call *call, const Export *export, Buffer *out);
    WktDialect dialect;
} Format;

static const Format formats[] = {
    {"PROJ", write_proj},
    {"PROJ4", write_proj},
    {"WKT2", write_wkt, WKT2_2019},
    {"WKT", write_wkt, WKT2_2019},
    {"WKT2_2019", write_wkt, WKT2_2019},
    {"WKT2_2018", write_wkt, WKT2_2019},
    {"WKT2_2015", write_wkt, WKT2_2015},
    {"WKT1_GDAL", write_wkt, WKT1_GDAL},
    {"WKT1", write_wkt, WKT1_GDAL},
    {"GDAL", write_wkt, WKT1_GDAL},
    {"WKT1_ESRI", write_wkt, WKT1_ESRI},
    {"ESRI", write_wkt, WKT1_ESRI},
    {"PROJJSON", write_projjson},
    {"JSON", write_projjson},
    {"SQL", write_sql},
};

static const Format *find_format(Call *call, const char *name) {
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (names_equal(formats[i].name, name))
            return &formats[i];
    error_set(&call->error, ERROR_BAD_VALUE,
              "unknown format \"%s\"; use PROJ, WKT2, WKT2_2015, WKT1_GDAL, WKT1_ESRI, PROJJSON or SQL",
              excerpt(name).text);
    return NULL;
}

/* Ends the word at *rest and moves past it. Gives "" after the last one. */
static char *take_word(char **rest) {
    static const char separators[] = " \t\r\n=";
    char *word = *rest + strspn(*rest, separators), *end = word + strcspn(word, separators);
    *rest = *end ? end + 1 : end;
    *end = '\0';
    return word;
}

static bool read_output_id(Call *call, char *word, Identifier *id) {
    char *colon = strchr(word, ':');
    if (!colon || colon == word || !colon[1])
        return FAIL(&call->error, ERROR_BAD_VALUE, "--output-id \"%s\" must be an authority and a code, such as SITE:1",
                    excerpt(word).text);
    *colon = '\0';
    *id = (Identifier){word, colon + 1};
    return true;
}

static bool read_options(Call *call, const char *text, Export *export) {
    char *rest = arena_text(&call->arena, text ? text : "");
    if (!rest)
        return FAIL_MEMORY(&call->error);
    for (const char *word = take_word(&rest); *word; word = take_word(&rest)) {
        if (ascii_equal(word, "--pretty") || ascii_equal(word, "--single-line"))
            export->pretty = ascii_equal(word, "--pretty");
        else if (!ascii_equal(word, "--output-id"))
            return FAIL(&call->error, ERROR_BAD_VALUE,
                        "unknown option \"%s\"; use --pretty, or --output-id AUTHORITY:CODE for SQL",
                        excerpt(word).text);
        else if (!read_output_id(call, take_word(&rest), &export->output_id))
            return false;
    }
    return true;
}

static bool export_object(Call *call) {
    if (call_any_null(call, 2))
        return true;
    const char *definition = NULL, *name = NULL, *options = NULL;
    if (!call_text(call, 0, &definition) || !call_text(call, 1, &name) || !call_text(call, 2, &options))
        return false;
    const Format *format = find_format(call, name);
    Export export = {.dialect = format ? format->dialect : WKT2_2019};
    if (!format || !read_options(call, options, &export) ||
        !crs_read_object(&call->connection->engine, &call->arena, definition, &export.object, &call->error))
        return false;
    Buffer out = {0};
    if (!format->write(call, &export, &out)) {
        buffer_free(&out);
        return false;
    }
    return format->write == write_projjson ? call_return_json(call, &out) : call_return_text(call, &out);
}

static const Function functions[] = {
    {"proj_crs_export", 2, 3, "crs, format [, options]", export_object, FUNCTION_JSON},
    {0},
};

const Family crs_texts_family = {functions};
