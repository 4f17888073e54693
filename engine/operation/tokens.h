/* A PROJ string split into its keys and values. */
#ifndef ENGINE_OPERATION_TOKENS_H
#define ENGINE_OPERATION_TOKENS_H

#include "engine/operation/steps.h"

typedef struct {
    Argument *items;
    size_t count;
} Tokens;

bool tokens_add(Arena *arena, Tokens *tokens, Argument token, Error *error);
bool tokens_read(Arena *arena, const char *text, Tokens *tokens, Error *error);

#endif
