/* The analysis of variance of pooled ranks, and its pairwise intervals. */
#include "stats/kruskal.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <string.h>

#include "stats/adjust.h"
#include "stats/range.h"
#include "stats/ranks.h"

oa_kruskal oa_kruskal_test(oa_arena *arena, const double *const *samples, const size_t *counts,
                           size_t k)
{
    oa_kruskal test = {.k = k,
                       .counts = oa_arena_copy(arena, counts, k, sizeof *counts),
                       .mean_ranks = OA_NEW(arena, double, k),
                       .df = (double)k - 1};
    for (size_t i = 0; i < k; i++)
        test.total += counts[i];

    oa_arena scratch = {.escape = arena->escape};
    double *pooled = OA_NEW(&scratch, double, test.total);
    double *ranks = OA_NEW(&scratch, double, test.total);
    for (size_t i = 0, start = 0; i < k; start += counts[i++])
        memcpy(pooled + start, samples[i], counts[i] * sizeof *pooled);

    const double n = (double)test.total;
    test.ss_total = ((n - 1) * n * (n + 1) - oa_average_ranks(pooled, test.total, ranks)) / 12;
    for (size_t i = 0; i < k; ranks += counts[i++]) {
        for (size_t j = 0; j < counts[i]; j++)
            test.mean_ranks[i] += ranks[j];
        test.mean_ranks[i] /= (double)counts[i];
        const double deviation = test.mean_ranks[i] - (n + 1) / 2;
        test.ss_groups += (double)counts[i] * deviation * deviation;
    }
    test.h = test.ss_total > 0 ? (n - 1) * test.ss_groups / test.ss_total : 0;
    test.p = gsl_cdf_chisq_Q(test.h, test.df);
    oa_arena_free(&scratch);
    return test;
}

oa_tukey_pair *oa_tukey_kramer(oa_arena *arena, const oa_kruskal *kruskal, double alpha)
{
    const size_t k = kruskal->k, *counts = kruskal->counts;
    const double q = oa_range_quantile(alpha, k, INFINITY);
    const double variance = kruskal->ss_total / (double)(kruskal->total - 1);
    oa_tukey_pair *pairs = OA_NEW(arena, oa_tukey_pair, oa_pair_count(k)), *pair = pairs;

    for (size_t a = 0; a < k; a++)
        for (size_t b = a + 1; b < k; b++) {
            const double diff = kruskal->mean_ranks[a] - kruskal->mean_ranks[b];
            const double s = sqrt(variance * (1 / (double)counts[a] + 1 / (double)counts[b]) / 2);
            const double p = s > 0 ? oa_range_tail(fabs(diff) / s, k, INFINITY) : 1;
            *pair++ = (oa_tukey_pair){a, b, diff, q * s, p};
        }
    return pairs;
}
