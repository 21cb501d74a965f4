/* Finds out how an existing file is to be called. */
#ifndef OA_RECOGNITION_H
#define OA_RECOGNITION_H

#include "harness/plugin/existing/signature.h"
#include "harness/plugin/matlab_text.h"

/* What the user has said. */
typedef struct {
    const char *path, *entry, *call; /* the last two may be NULL */
    oa_strings names, values;        /* arguments that are given by name */
} oa_hints;

/* The function of a .m file, under the file's name, by which MATLAB knows it. False for a script.
 */
bool oa_matlab_entry(oa_arena *arena, const char *name, oa_tokens tokens, oa_entry *entry);

/* Picks the optimiser among a file's entries, and gives each of its arguments a role. In doubt it
 * refuses, with the hint that would settle the matter. */
bool oa_recognise(oa_arena *arena, const oa_entry *entries, size_t count, const oa_hints *hints,
                  oa_entry *chosen, oa_error *error);

#endif
