/* Reading a call's arguments and setting its result. */
#include "ext/call.h"

#include "engine/text/encoding.h"
#include "engine/text/number.h"

#include <math.h>
#include <string.h>

bool call_is_null(const Call *call, int index) {
    return index < 0 || index >= call->count || sqlite3_value_type(call->arguments[index]) == SQLITE_NULL;
}

bool call_any_null(const Call *call, int count) {
    for (int i = 0; i < count; i++)
        if (call_is_null(call, i))
            return true;
    return false;
}

bool call_text(Call *call, int index, const char **text) {
    *text = NULL;
    if (call_is_null(call, index))
        return true;
    sqlite3_value *value = call->arguments[index];
    int type = sqlite3_value_type(value);
    if (type == SQLITE_FLOAT && isfinite(sqlite3_value_double(value))) {
        char digits[NUMBER_TEXT_SIZE];
        *text = arena_slice(&call->arena, digits, number_format(sqlite3_value_double(value), digits));
        return *text || FAIL_MEMORY(&call->error);
    }
    /* TEXT is decoded as well: CAST(readfile(…) AS TEXT) and .import put any bytes there. */
    const void *bytes = type == SQLITE_BLOB ? sqlite3_value_blob(value) : sqlite3_value_text(value);
    size_t size = (size_t)sqlite3_value_bytes(value);
    if (!bytes && (size || type != SQLITE_BLOB))
        return FAIL_MEMORY(&call->error);
    *text = encoding_to_utf8(&call->arena, bytes ? bytes : "", size, &call->error);
    return *text != NULL;
}

/* Leaves `text` NULL if the value is settled without it. */
static bool number_or_text(Call *call, int index, double *value, const char **text) {
    *value = NAN;
    *text = NULL;
    int type = call_is_null(call, index) ? SQLITE_NULL : sqlite3_value_type(call->arguments[index]);
    if (type == SQLITE_FLOAT || type == SQLITE_INTEGER) {
        *value = sqlite3_value_double(call->arguments[index]);
        return isfinite(*value) || FAIL(&call->error, ERROR_POINT_INVALID,
                                        "argument %d is infinite; give a finite number, or NULL", index + 1);
    }
    if (type == SQLITE_BLOB)
        return FAIL(&call->error, ERROR_BAD_VALUE,
                    "argument %d is a BLOB where a number belongs; geometries go to the _geom functions", index + 1);
    if (!call_text(call, index, text))
        return false;
    if (*text && typed_is_blank(*text, strlen(*text)))
        *text = NULL;
    return true;
}

bool call_number(Call *call, int index, double *value) {
    const char *text;
    return number_or_text(call, index, value, &text) &&
           (!text || typed_number(text, strlen(text), value, &call->error));
}

bool call_degrees(Call *call, int index, AngleRole role, double *degrees) {
    const char *text;
    return number_or_text(call, index, degrees, &text) &&
           (!text || typed_angle(text, strlen(text), role, degrees, &call->error));
}

static bool return_buffer(Call *call, Buffer *buffer, bool as_text) {
    if (!buffer_reserve(buffer, 0)) {
        buffer_free(buffer);
        return FAIL_MEMORY(&call->error);
    }
    if (as_text)
        sqlite3_result_text64(call->sql, buffer->data, buffer->length, sqlite3_free, SQLITE_UTF8);
    else
        sqlite3_result_blob64(call->sql, buffer->data, buffer->length, sqlite3_free);
    *buffer = (Buffer){0};
    return true;
}

bool call_return_text(Call *call, Buffer *text) {
    return return_buffer(call, text, true);
}

bool call_return_json(Call *call, Buffer *json) {
    if (!return_buffer(call, json, true))
        return false;
    sqlite3_result_subtype(call->sql, 'J');
    return true;
}

bool call_return_blob(Call *call, Buffer *bytes) {
    return return_buffer(call, bytes, false);
}
