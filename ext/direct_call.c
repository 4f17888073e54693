/* Finds a function's call in the text of the running statements, passing over strings, names and comments. */
#include "ext/direct_call.h"

#include "base/ascii.h"

#include <string.h>

static bool is_of_word(char c) {
    return ascii_is_letter(c) || ascii_is_digit(c) || c == '_' || c == '$' || (unsigned char)c >= 0x80;
}

static const char *past(const char *text, const char *closing) {
    const char *found = strstr(text, closing);
    return found ? found + strlen(closing) : text + strlen(text);
}

static const char *next_token(const char *at) {
    for (;;) {
        if (ascii_is_space(*at))
            at++;
        else if (at[0] == '-' && at[1] == '-')
            at = past(at, "\n");
        else if (at[0] == '/' && at[1] == '*')
            at = past(at + 2, "*/");
        else
            return at;
    }
}

static const char *token_end(const char *at) {
    if (*at == '[')
        return past(at, "]");
    if (strchr("'\"`", *at)) {
        const char quote[] = {*at, 0};
        while (*at == quote[0]) /* a doubled quote goes on */
            at = past(at + 1, quote);
        return at;
    }
    const char *end = at + 1;
    while (is_of_word(*at) && is_of_word(*end))
        end++;
    return end;
}

static bool calls(const char *sql, const char *name) {
    for (const char *at = next_token(sql); *at;) {
        const char *end = token_end(at), *next = next_token(end);
        size_t quotes = strchr("[\"`", *at) != NULL;
        if (*next == '(' && (size_t)(end - at) == strlen(name) + 2 * quotes && ascii_starts_with(at + quotes, name))
            return true;
        at = next;
    }
    return false;
}

bool call_check_direct(Call *call) {
    sqlite3 *db = call->connection->db;
    for (sqlite3_stmt *statement = NULL; (statement = sqlite3_next_stmt(db, statement)) != NULL;) {
        const char *sql = sqlite3_stmt_busy(statement) ? sqlite3_sql(statement) : NULL;
        if (sql && calls(sql, call->name))
            return true;
    }
    return FAIL(&call->error, ERROR_UNSUPPORTED,
                "unsafe use from a database's schema; call it only in a statement of your own");
}
