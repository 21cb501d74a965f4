/* Every pair of k columns over n rows. Pairs are in the order 0:1, 0:2, ..., 1:2, ... */
#ifndef OA_ALL_PAIRS_H
#define OA_ALL_PAIRS_H

#include "stats/friedman.h"

/* Shaffer's procedure takes time in the fourth power of k. */
enum { OA_MOST_PAIRED_COLUMNS = 200 };

typedef struct {
    double *z; /* positive when the first of the pair has the worse mean rank */
    double *p, *p_holm, *p_shaffer, *p_nemenyi;
} oa_rank_pairs;

oa_rank_pairs oa_pairwise_ranks(oa_arena *arena, const oa_friedman *friedman);

typedef struct {
    double *p, *p_holm;
} oa_signed_rank_pairs;

oa_signed_rank_pairs oa_pairwise_signed_rank(oa_arena *arena, const double *const *columns,
                                             size_t n, size_t k);

#endif
