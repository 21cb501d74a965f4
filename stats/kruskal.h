/* Kruskal and Wallis's test of k independent samples, and Tukey-Kramer on its ranks. */
#ifndef OA_KRUSKAL_H
#define OA_KRUSKAL_H

#include "support/arena.h"

typedef struct {
    size_t k, total;
    size_t *counts;     /* of each sample */
    double *mean_ranks; /* of each sample */
    double ss_groups, ss_total;
    double h, df, p;
} oa_kruskal;

/* Sample i of k >= 2 has counts[i] >= 1 values. */
oa_kruskal oa_kruskal_test(oa_arena *arena, const double *const *samples, const size_t *counts,
                           size_t k);

typedef struct {
    size_t a, b;
    double diff;       /* mean rank of a less that of b */
    double half_width; /* of the simultaneous interval around diff */
    double p;
} oa_tukey_pair;

/* All k (k - 1) / 2 pairs, in the order (0, 1), (0, 2), ..., (1, 2), ... */
oa_tukey_pair *oa_tukey_kramer(oa_arena *arena, const oa_kruskal *kruskal, double alpha);

#endif
