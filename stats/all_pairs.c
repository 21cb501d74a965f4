/* Comparisons of all pairs, by their mean ranks and by Wilcoxon's signed-rank test. */
#include "stats/all_pairs.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

#include "stats/adjust.h"
#include "stats/range.h"
#include "stats/wilcoxon.h"

oa_rank_pairs oa_pairwise_ranks(oa_arena *arena, const oa_friedman *friedman)
{
    const size_t k = friedman->k, m = oa_pair_count(k);
    double *all = OA_NEW(arena, double, 5 * m);
    const oa_rank_pairs pairs = {all, all + m, all + 2 * m, all + 3 * m, all + 4 * m};
    for (size_t a = 0, i = 0; a < k; a++)
        for (size_t b = a + 1; b < k; b++, i++) {
            pairs.z[i] = oa_rank_distance(friedman, a, b);
            pairs.p[i] = 2 * gsl_cdf_ugaussian_Q(fabs(pairs.z[i]));
            pairs.p_nemenyi[i] = oa_range_tail(fabs(pairs.z[i]) * M_SQRT2, k, INFINITY);
        }
    oa_holm_adjust(pairs.p, m, pairs.p_holm);
    oa_shaffer_adjust(pairs.p, k, pairs.p_shaffer);
    return pairs;
}

oa_signed_rank_pairs oa_pairwise_signed_rank(oa_arena *arena, const double *const *columns,
                                             size_t n, size_t k)
{
    const size_t m = oa_pair_count(k);
    const oa_signed_rank_pairs pairs = {OA_NEW(arena, double, m), OA_NEW(arena, double, m)};
    for (size_t a = 0, i = 0; a < k; a++)
        for (size_t b = a + 1; b < k; b++)
            pairs.p[i++] = oa_signed_rank_test(columns[a], columns[b], n, OA_WILCOXON_AUTO).p;
    oa_holm_adjust(pairs.p, m, pairs.p_holm);
    return pairs;
}
