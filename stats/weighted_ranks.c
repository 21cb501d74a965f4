/* Quade's test (1979), and Hodges and Lehmann's aligned ranks (1962). */
#include "stats/weighted_ranks.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "stats/ranks.h"

oa_quade oa_quade_test(oa_arena *arena, const double *values, size_t n, size_t k)
{
    double *ranges = OA_NEW(arena, double, n), *weights = OA_NEW(arena, double, n);
    double *ranks = OA_NEW(arena, double, k), *sums = OA_NEW(arena, double, k);
    for (size_t i = 0; i < n; i++)
        ranges[i] = gsl_stats_max(values + i * k, 1, k) - gsl_stats_min(values + i * k, 1, k);
    oa_average_ranks(ranges, n, weights);

    double total = 0, between = 0;
    for (size_t i = 0; i < n; i++) {
        oa_average_ranks(values + i * k, k, ranks);
        for (size_t j = 0; j < k; j++) {
            const double score = weights[i] * (ranks[j] - (double)(k + 1) / 2);
            total += score * score;
            sums[j] += score;
        }
    }
    for (size_t j = 0; j < k; j++)
        between += sums[j] * sums[j];
    between /= (double)n;

    oa_quade test = {NAN, (double)(k - 1), (double)((k - 1) * (n - 1)), NAN};
    if (n > 1) {
        test.f = between > 0 ? (double)(n - 1) * between / fmax(0, total - between) : 0;
        test.p = isinf(test.f) ? 0 : gsl_cdf_fdist_Q(test.f, test.df, test.df2);
    }
    return test;
}

oa_aligned_ranks oa_aligned_ranks_test(oa_arena *arena, const double *values, size_t n, size_t k)
{
    const size_t count = n * k;
    double *aligned = OA_NEW(arena, double, count), *ranks = OA_NEW(arena, double, count);
    for (size_t i = 0; i < n; i++) {
        const double mean = gsl_stats_mean(values + i * k, 1, k);
        for (size_t j = 0; j < k; j++)
            aligned[i * k + j] = values[i * k + j] - mean;
    }
    oa_average_ranks(aligned, count, ranks);

    /* As usually printed, the sum of the squared ranks is that without ties. */
    const double all = (double)count;
    double within = all * (all + 1) * (2 * all + 1) / 6, between = 0;
    oa_aligned_ranks test = {.df = (double)(k - 1), .mean_ranks = OA_NEW(arena, double, k)};
    for (size_t i = 0; i < n; i++) {
        double row = 0;
        for (size_t j = 0; j < k; j++) {
            row += ranks[i * k + j];
            test.mean_ranks[j] += ranks[i * k + j];
        }
        within -= row * row / (double)k;
    }
    for (size_t j = 0; j < k; j++) {
        const double deviation = test.mean_ranks[j] - (double)n * (all + 1) / 2;
        between += deviation * deviation;
        test.mean_ranks[j] /= (double)n;
    }
    test.t = test.df * between / within;
    test.p = gsl_cdf_chisq_Q(test.t, test.df);
    return test;
}
