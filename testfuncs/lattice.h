/* Evenly spread directions, from which the true fronts of many objectives are sampled. */
#ifndef OA_LATTICE_H
#define OA_LATTICE_H

#include "support/arena.h"

/* Up to some 2000 points, each of `objectives` numbers that add up to 1. */
double *oa_simplex_lattice(oa_arena *arena, size_t objectives, size_t *count);

#endif
