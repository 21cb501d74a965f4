/* Arrays as large as a user's file. An arena would keep every outgrown copy, so these are on the
 * heap, and their owners free them. */
#ifndef OA_HEAP_H
#define OA_HEAP_H

#include <stdlib.h>

#include "support/arena.h"

/* Makes room for `count` items in an array that had room for `before`, or is NULL. The capacity is
 * not stored: it is the next power of two, whose unused pages cost nothing. */
static inline void *oa_heap_reserve(void *items, size_t before, size_t count, size_t size)
{
    if (items && before > 0 && ((before - 1) ^ (count - 1)) <= before - 1)
        return items;
    size_t capacity = 1;
    while (capacity < count)
        capacity *= 2;
    void *grown = realloc(items, capacity * size);
    if (grown)
        return grown;
    if (oa_out_of_memory)
        oa_out_of_memory();
    __builtin_trap();
}

/* Appends an item, which is not zeroed, and points to it. */
#define OA_PUSH(items, count) \
    ((items) = oa_heap_reserve(items, count, (count) + 1, sizeof *(items)), &(items)[(count)++])

#endif
