/* Two relatives of Friedman's test that also weigh the size of the differences in a row. Both take
 * n >= 1 rows of k >= 2 finite numbers, one row after another. */
#ifndef OA_WEIGHTED_RANKS_H
#define OA_WEIGHTED_RANKS_H

#include "support/arena.h"

typedef struct {
    double f, df, df2, p; /* f and p are NaN for one row */
} oa_quade;

oa_quade oa_quade_test(oa_arena *arena, const double *values, size_t n, size_t k);

typedef struct {
    double t, df, p;
    double *mean_ranks; /* of each column, among all n k values */
} oa_aligned_ranks;

oa_aligned_ranks oa_aligned_ranks_test(oa_arena *arena, const double *values, size_t n, size_t k);

#endif
