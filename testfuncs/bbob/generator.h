/* BBOB's own random numbers. Every call starts afresh from its seed. */
#ifndef OA_BBOB_GENERATOR_H
#define OA_BBOB_GENERATOR_H

#include "support/arena.h"

double *oa_bbob_uniform(oa_arena *arena, int64_t seed, size_t count);

/* Each number depends on `count`. */
double *oa_bbob_normal(oa_arena *arena, int64_t seed, size_t count);

/* Row after row. */
double *oa_bbob_rotation(oa_arena *arena, int64_t seed, size_t dim);

/* The positions of `count` uniform numbers, that of the smallest first. */
size_t *oa_bbob_order(oa_arena *arena, int64_t seed, size_t count);

#endif
