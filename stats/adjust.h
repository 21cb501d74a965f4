/* Correction of p-values for multiple comparisons. */
#ifndef OA_ADJUST_H
#define OA_ADJUST_H

#include <stddef.h>

/* In each, `adjusted` may be `p`. A NaN stays, and is no part of the family. */
void oa_holm_adjust(const double *p, size_t count, double *adjusted);
void oa_hochberg_adjust(const double *p, size_t count, double *adjusted);
void oa_finner_adjust(const double *p, size_t count, double *adjusted);

static inline size_t oa_pair_count(size_t k)
{
    return k < 2 ? 0 : k * (k - 1) / 2;
}

/* Shaffer's static procedure, for the p-values of all pairs of k samples. */
void oa_shaffer_adjust(const double *p, size_t k, double *adjusted);

#endif
