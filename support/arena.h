/* Memory that is freed all at once. Allocation never returns NULL: when memory runs out, control
 * leaves through the arena's `escape`, or, without one, through oa_out_of_memory. */
#ifndef OA_ARENA_H
#define OA_ARENA_H

#include <setjmp.h>

#include "optarena/base.h"

/* Start with `oa_arena arena = {0}`. */
typedef struct oa_arena {
    struct oa_arena_block *blocks;
    jmp_buf *escape;
} oa_arena;

/* Set by a program to report and exit. The library's entry points set `escape` instead. */
extern void (*oa_out_of_memory)(void);

/* Zeroed; aligned for lanes when `count * size` is a multiple of 64. */
void *oa_arena_alloc(oa_arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *oa_arena_copy(oa_arena *arena, const void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));
void oa_arena_free(oa_arena *arena);

/* Makes room for item number `count` in an array that only this function has allocated. */
void *oa_arena_grow(oa_arena *arena, void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

#define OA_COUNT(array) (sizeof(array) / sizeof *(array))
#define OA_NEW(arena, type, count) ((type *)oa_arena_alloc(arena, count, sizeof(type)))

/* Appends a zeroed item to an array that starts as NULL, 0, and points to it. Items may move. */
#define OA_APPEND(arena, items, count) \
    ((items) = oa_arena_grow(arena, items, count, sizeof *(items)), &(items)[(count)++])

#endif
