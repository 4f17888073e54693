/* Typed steps: what a PROJ string parses into, what the CRS search emits, and what a plan is compiled from. */
#ifndef ENGINE_OPERATION_STEPS_H
#define ENGINE_OPERATION_STEPS_H

#include "base/buffer.h"
#include "engine/operation/context.h"

enum { MAX_DEFINITION_LENGTH = 1 << 20, MAX_STEPS = 1000, MAX_STEP_ARGUMENTS = 500, MAX_INIT_DEPTH = 16 };

typedef enum { ARGUMENT_FLAG, ARGUMENT_TEXT, ARGUMENT_NUMBER } ArgumentKind;

typedef struct {
    const char *key;
    ArgumentKind kind;
    const char *text; /* "" unless ARGUMENT_TEXT */
    double number;    /* in the unit that a PROJ string would use: degrees, metres, arc-seconds for +rx… */
    bool used;        /* compiling read it */
    bool inherited;   /* from the pipeline's global parameters or an init file */
} Argument;

typedef struct Step {
    const char *id; /* the value of +proj */
    bool inverted, omit_forward, omit_inverse;
    Argument *arguments; /* of two with one key, the first counts */
    size_t count;
} Step;

/* `StepList list = {.arena = arena};` is empty, and runs as a no-op. Texts are not copied: they must last until the
 * list is compiled. A failed allocation sticks in `failed`, which plan_compile checks. */
typedef struct StepList {
    Arena *arena;
    Step *steps;
    size_t count;
    bool is_pipeline; /* it was written as +proj=pipeline */
    bool failed;
} StepList;

/* Building: begin a step, then add to it. */
void steps_begin(StepList *list, const char *id);
void steps_begin_inverse(StepList *list, const char *id);
void steps_flag(StepList *list, const char *key);
void steps_text(StepList *list, const char *key, const char *text);
void steps_number(StepList *list, const char *key, double number);
void steps_argument(StepList *list, const Argument *argument);

/* Adds copies of another list's steps, or of their inverses in reverse order. */
void steps_append(StepList *list, const StepList *more, bool inverse);
/* Adds a step that shares its arguments with the given one. Nothing may be added to it. */
void steps_share(StepList *list, const Step *step);
/* Turns the steps from number `first` on into their inverse. */
void steps_invert(StepList *list, size_t first);
/* Whether b undoes a. */
bool steps_cancel(const Step *a, const Step *b);
/* Drops no-ops and neighbours that undo each other. */
void steps_simplify(StepList *list);

/* Adds the steps of a PROJ string, with +init expanded and a pipeline's global parameters given to each step. */
bool steps_parse(Context *context, const char *text, StepList *list, Error *error);
/* A PROJ string that parses back to the same steps: one operation, or a pipeline. */
void steps_write(const StepList *list, Buffer *out);

/* Reading a step. Each marks the argument as used. */
Argument *step_find(const Step *step, const char *key);
/* These leave the value alone if the key is absent, and fail if it is there and unreadable. */
bool step_number(const Step *step, const char *key, double *value, Error *error);
bool step_degrees(const Step *step, const char *key, double *degrees, Error *error);
bool step_flag(const Step *step, const char *key, bool *value, Error *error);
/* Comma-separated numbers, allocated in the arena. */
typedef struct {
    const double *values;
    size_t count;
} NumberList;
bool step_numbers(const Step *step, const char *key, Arena *arena, NumberList *list, Error *error);

#endif
