/* From a PROJ string to steps: pipelines, their global parameters, and +init. */
#include "base/ascii.h"
#include "engine/operation/resources.h"
#include "engine/operation/tokens.h"

#include <string.h>

typedef struct {
    Context *context;
    StepList *list;
    Error *error;
    const char *text;
    uint64_t mark;   /* of the files read */
    size_t included; /* bytes of init files' sections */
} Parser;

/* What a step takes from around it, and how deep in init files it is. */
typedef struct {
    Tokens arguments;
    int depth;
} Scope;

static bool is_key(const Argument *token, const char *key) {
    return ascii_equal(token->key, key);
}

static bool is_pipeline(const Argument *token) {
    return is_key(token, "proj") && ascii_equal(token->text, "pipeline");
}

static bool has_steps(Tokens tokens) {
    for (size_t i = 0; i < tokens.count; i++)
        if (is_pipeline(&tokens.items[i]) || is_key(&tokens.items[i], "step"))
            return true;
    return false;
}

/* The words that shape a step and are no argument of its operation. */
typedef struct {
    Step step;
    const char *init;
    Tokens arguments;
} Draft;

static bool add_tokens(Parser *parser, Draft *draft, Tokens tokens, bool inherited) {
    for (size_t i = 0; i < tokens.count; i++) {
        Argument token = tokens.items[i];
        token.inherited = inherited;
        if (is_key(&token, "proj")) {
            if (draft->step.id && !inherited)
                return FAIL(
                    parser->error, ERROR_SYNTAX,
                    "+proj=%s follows +proj=%s in one step; to chain them, write +proj=pipeline and +step before each",
                    excerpt(token.text).text, excerpt(draft->step.id).text);
            draft->step.id = draft->step.id ? draft->step.id : token.text;
        } else if (is_key(&token, "init")) {
            if (draft->init)
                return FAIL(parser->error, ERROR_SYNTAX, "one step has +init twice; keep one");
            draft->init = token.text;
        } else if (is_key(&token, "inv")) {
            draft->step.inverted = !draft->step.inverted;
        } else if (is_key(&token, "omit_fwd")) {
            draft->step.omit_forward = true;
        } else if (is_key(&token, "omit_inv")) {
            draft->step.omit_inverse = true;
        } else if (draft->arguments.count >= MAX_STEP_ARGUMENTS) {
            return FAIL(parser->error, ERROR_LIMIT,
                        "a step has more than the limit of %d parameters; is a +step missing?", MAX_STEP_ARGUMENTS);
        } else if (!tokens_add(parser->list->arena, &draft->arguments, token, parser->error)) {
            return false;
        }
    }
    return true;
}

static bool read_code(Parser *parser, const char *authority, const char *code, Tokens *tokens) {
    Arena *arena = parser->list->arena;
    StepList found = {.arena = arena};
    if (!parser->context->expand_code(parser->context, authority, code, &found, parser->error))
        return false;
    if (found.failed || !found.count)
        return FAIL_MEMORY(parser->error);
    *tokens = (Tokens){found.steps->arguments, found.steps->count};
    return tokens_add(arena, tokens, (Argument){"proj", ARGUMENT_TEXT, found.steps->id}, parser->error);
}

static bool count_section(Parser *parser, const char *init, const char *text) {
    parser->included += strlen(text);
    if (parser->included > MAX_DEFINITION_LENGTH)
        return FAIL(parser->error, ERROR_LIMIT,
                    "with +init=%s the included text passes the limit of %d bytes; run the pipeline in parts",
                    excerpt(init).text, MAX_DEFINITION_LENGTH);
    return resource_text_check(parser->context, parser->mark, parser->error);
}

/* NAME:SECTION is a section of an init file or, if there is no such file, a code of the registry. */
static bool read_init(Parser *parser, const char *init, Tokens *tokens) {
    Arena *arena = parser->list->arena;
    const char *colon = strrchr(init, ':'), *text = NULL;
    if (!colon)
        return FAIL(parser->error, ERROR_BAD_VALUE,
                    "+init=%s names no section; write +init=file:section or +init=epsg:code", excerpt(init).text);
    const char *file = arena_slice(arena, init, (size_t)(colon - init));
    if (!file)
        return FAIL_MEMORY(parser->error);
    if (ascii_equal(file, "epsg"))
        return read_code(parser, file, colon + 1, tokens);
    if (init_file_section(parser->context, arena, file, colon + 1, &text, parser->error))
        return count_section(parser, init, text) && tokens_read(arena, text, tokens, parser->error);
    Error missing = *parser->error;
    if (missing.kind != ERROR_MISSING_FILE)
        return false;
    if (read_code(parser, file, colon + 1, tokens))
        return true;
    if (parser->error->kind == ERROR_NOT_FOUND)
        *parser->error = missing;
    return false;
}

static bool parse_pipeline(Parser *parser, Tokens tokens, Scope scope);

/* Gives the steps from number `first` on the direction and omissions of what they stand for. */
static void apply_modifiers(StepList *list, size_t first, const Step *whole) {
    if (whole->inverted)
        steps_invert(list, first);
    for (size_t i = first; i < list->count; i++) {
        list->steps[i].omit_forward |= whole->omit_forward;
        list->steps[i].omit_inverse |= whole->omit_inverse;
    }
}

/* A step's own arguments come first, then the pipeline's, then its init file's. */
static bool parse_step(Parser *parser, Tokens tokens, Scope scope) {
    StepList *list = parser->list;
    Draft draft = {0};
    if (!add_tokens(parser, &draft, tokens, false) || !add_tokens(parser, &draft, scope.arguments, true))
        return false;
    while (draft.init) {
        Tokens included = {0};
        if (++scope.depth > MAX_INIT_DEPTH)
            return FAIL(parser->error, ERROR_LIMIT,
                        "+init=%s nests deeper than the limit of %d; does it include itself?", excerpt(draft.init).text,
                        MAX_INIT_DEPTH);
        if (!read_init(parser, draft.init, &included))
            return false;
        if (has_steps(included)) {
            size_t first = list->count;
            if (!parse_pipeline(parser, included, (Scope){draft.arguments, scope.depth}))
                return false;
            apply_modifiers(list, first, &draft.step);
            return true;
        }
        draft.init = NULL;
        if (!add_tokens(parser, &draft, included, true))
            return false;
    }
    if (!draft.step.id)
        return FAIL(parser->error,
                    tokens.count && tokens.items->kind == ARGUMENT_FLAG ? ERROR_SYNTAX : ERROR_MISSING_PARAMETER,
                    "%s\"%s\" has no +proj=; name an operation, as in +proj=utm +zone=32",
                    list->is_pipeline ? "a step of " : "", excerpt(parser->text).text);
    if (list->count >= MAX_STEPS)
        return FAIL(parser->error, ERROR_LIMIT, "the pipeline has more than the limit of %d steps; run it in parts",
                    MAX_STEPS);
    draft.step.arguments = draft.arguments.items;
    draft.step.count = draft.arguments.count;
    steps_share(list, &draft.step);
    return !list->failed || FAIL_MEMORY(parser->error);
}

/* Reads what stands before the first +step. */
static bool parse_globals(Parser *parser, Tokens tokens, Scope scope, Draft *globals) {
    for (size_t i = 0; i < tokens.count; i++) {
        const Argument *token = &tokens.items[i];
        if (is_pipeline(token))
            continue;
        if (is_key(token, "proj") || is_key(token, "o_proj"))
            return FAIL(parser->error, ERROR_SYNTAX,
                        "+%s=%s stands before the pipeline's first +step; put it in a step", token->key,
                        excerpt(token->text).text);
        if (!add_tokens(parser, globals, (Tokens){&tokens.items[i], 1}, true))
            return false;
    }
    if (globals->init && !tokens_add(parser->list->arena, &globals->arguments,
                                     (Argument){"init", ARGUMENT_TEXT, globals->init}, parser->error))
        return false;
    return add_tokens(parser, globals, scope.arguments, true);
}

static size_t next_step(Tokens tokens, size_t from) {
    while (from < tokens.count && !is_key(&tokens.items[from], "step"))
        from++;
    return from;
}

static bool parse_pipeline(Parser *parser, Tokens tokens, Scope scope) {
    size_t start = next_step(tokens, 0), first = parser->list->count;
    if (start == tokens.count)
        return FAIL(parser->error, ERROR_SYNTAX, "the pipeline has no steps; write +step before each operation");
    for (size_t i = start; i < tokens.count; i++)
        if (is_pipeline(&tokens.items[i]))
            return FAIL(parser->error, ERROR_SYNTAX, "a step cannot be a pipeline; list its steps in the outer one");
    Draft globals = {0};
    parser->list->is_pipeline = true;
    if (!parse_globals(parser, (Tokens){tokens.items, start}, scope, &globals))
        return false;
    while (start < tokens.count) {
        size_t end = next_step(tokens, start + 1);
        if (!parse_step(parser, (Tokens){tokens.items + start + 1, end - start - 1},
                        (Scope){globals.arguments, scope.depth}))
            return false;
        start = end;
    }
    apply_modifiers(parser->list, first, &globals.step);
    return true;
}

bool steps_parse(Context *context, const char *text, StepList *list, Error *error) {
    Parser parser = {context, list, error, text, resource_text_mark(context)};
    Tokens tokens = {0};
    if (!tokens_read(list->arena, text, &tokens, error))
        return false;
    return has_steps(tokens) ? parse_pipeline(&parser, tokens, (Scope){0}) : parse_step(&parser, tokens, (Scope){0});
}
