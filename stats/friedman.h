/* Friedman's test of k columns over n rows, and the comparisons that follow it. */
#ifndef OA_FRIEDMAN_H
#define OA_FRIEDMAN_H

#include "support/arena.h"

typedef enum { OA_TIES_CORRECTED, OA_TIES_UNCORRECTED } oa_ties;

typedef struct {
    size_t n, k;
    double *mean_ranks; /* of each column */
    double chi2, df, p;
    double id_f, id_df2, id_p; /* Iman and Davenport's F, on df and id_df2; NaN for one row */
} oa_friedman;

/* `values` holds n >= 1 rows of k >= 2 numbers, one row after another. */
oa_friedman oa_friedman_test(oa_arena *arena, const double *values, size_t n, size_t k,
                             oa_ties ties);

/* Column a's mean rank less column b's, in standard errors. */
double oa_rank_distance(const oa_friedman *friedman, size_t a, size_t b);

/* An entry per column; the control's own has z = 0 and p = 1. */
typedef struct {
    double *z; /* positive when worse than the control */
    double *p, *p_holm, *p_hochberg, *p_finner;
} oa_holm;

oa_holm oa_holm_test(oa_arena *arena, const oa_friedman *friedman, size_t control);

typedef struct {
    double q_alpha;
    double cd; /* mean ranks further apart than this differ */
} oa_nemenyi;

oa_nemenyi oa_nemenyi_test(size_t n, size_t k, double alpha);

#endif
