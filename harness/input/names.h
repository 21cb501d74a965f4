/* A set of texts, each with the number of its first arrival. */
#ifndef OA_NAMES_H
#define OA_NAMES_H

#include "support/text.h"

/* Start with {0}, and end with oa_names_free. */
typedef struct {
    const char **items;
    size_t count;
    uint32_t *slots; /* a hash table of positions, counted from 1 */
    size_t slot_count;
} oa_names;

/* The position of `text`. A new one is copied into the arena. */
size_t oa_names_add(oa_arena *arena, oa_names *names, const char *text);

/* A copy of the list that outlives the set. */
oa_strings oa_names_list(oa_arena *arena, const oa_names *names);

void oa_names_free(oa_names *names);

#endif
