/* Reads MATLAB's and Octave's source text, as far as is needed to call it and to find its files. */
#ifndef OA_MATLAB_TEXT_H
#define OA_MATLAB_TEXT_H

#include "support/text.h"

typedef enum { OA_NAME_TOKEN, OA_TEXT_TOKEN, OA_SIGN_TOKEN } oa_token_kind;

/* The end of a statement is the sign ";". A text is without its quotes. */
typedef struct {
    oa_token_kind kind;
    const char *text;
} oa_token;

typedef struct {
    oa_token *items;
    size_t count;
} oa_tokens;

/* Without comments, continuations and numbers. Any bytes will do. */
oa_tokens oa_matlab_tokens(oa_arena *arena, const char *source);

/* How often the name occurs. */
size_t oa_count_name(oa_tokens tokens, const char *name);

/* The arguments of a file's first function. False for a script or a class. */
bool oa_matlab_arguments(oa_arena *arena, oa_tokens tokens, oa_strings *names);

#endif
