/* Hands out memory from a list of blocks. */
#include "support/arena.h"

#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 64, FIRST_CAPACITY = 4 };

/* Under AddressSanitizer every allocation is a block of its own, so that overruns show. */
#ifndef __has_feature
#define __has_feature(name) 0
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
enum { BLOCK_SIZE = 0 };
#else
enum { BLOCK_SIZE = 16384 };
#endif

struct oa_arena_block {
    struct oa_arena_block *next;
    size_t used, size;
    _Alignas(ALIGNMENT) unsigned char bytes[];
};

void (*oa_out_of_memory)(void);

static _Noreturn void exhausted(const oa_arena *arena)
{
    if (arena->escape)
        longjmp(*arena->escape, 1);
    if (oa_out_of_memory)
        oa_out_of_memory();
    __builtin_trap();
}

/* A large allocation's block goes second in the list, so that the first goes on being filled. */
static struct oa_arena_block *add_block(oa_arena *arena, size_t bytes)
{
    const bool large = bytes > BLOCK_SIZE / 4;
    const size_t size = large ? bytes : BLOCK_SIZE;
    void *memory;
    if (posix_memalign(&memory, ALIGNMENT, sizeof(struct oa_arena_block) + size) != 0)
        exhausted(arena);

    struct oa_arena_block *block = memory;
    struct oa_arena_block **link = large && arena->blocks ? &arena->blocks->next : &arena->blocks;
    *block = (struct oa_arena_block){.next = *link, .size = size};
    *link = block;
    return block;
}

void *oa_arena_alloc(oa_arena *arena, size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        exhausted(arena);

    const size_t alignment = bytes % ALIGNMENT == 0 ? ALIGNMENT : _Alignof(max_align_t);
    struct oa_arena_block *block = arena->blocks;
    size_t start = block ? (block->used + alignment - 1) / alignment * alignment : 0;
    if (!block || start + bytes > block->size) {
        block = add_block(arena, bytes);
        start = 0;
    }
    block->used = start + bytes;
    return memset(block->bytes + start, 0, bytes);
}

void *oa_arena_copy(oa_arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = oa_arena_alloc(arena, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

/* The capacity is not stored: it is the next power of two. */
void *oa_arena_grow(oa_arena *arena, void *items, size_t count, size_t size)
{
    if (count == 0)
        return oa_arena_alloc(arena, FIRST_CAPACITY, size);
    if (count < FIRST_CAPACITY || (count & (count - 1)) != 0)
        return items;
    return memcpy(oa_arena_alloc(arena, 2 * count, size), items, count * size);
}

void oa_arena_free(oa_arena *arena)
{
    while (arena->blocks) {
        struct oa_arena_block *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
}
