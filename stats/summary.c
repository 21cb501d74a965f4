/* Quantiles, means and deviations that survive infinite and extreme values. */
#include "stats/summary.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "stats/ranks.h"
#include "support/arena.h"

double oa_quantile(const double *sorted, size_t count, double fraction)
{
    if (count == 0)
        return NAN;
    const double position = fraction * (double)(count - 1), weight = position - floor(position);
    const double *below = sorted + (size_t)position;
    /* GSL's formula multiplies an infinite neighbour by a weight of zero. */
    if (weight == 0 || below[0] == below[1])
        return below[0];
    return (1 - weight) * below[0] + weight * below[1];
}

int oa_rescale(double *values, size_t count)
{
    double largest = 0;
    int exponent;
    for (size_t i = 0; i < count; i++)
        largest = fmax(largest, fabs(values[i]));
    frexp(largest, &exponent);
    for (size_t i = 0; i < count; i++)
        values[i] = ldexp(values[i], -exponent);
    return exponent;
}

oa_summary oa_summarise(const double *values, size_t count)
{
    oa_summary summary = {count, NAN, NAN, NAN, NAN, NAN};
    if (count == 0)
        return summary;

    oa_arena scratch = {0};
    double *sorted = oa_arena_copy(&scratch, values, count, sizeof *values);
    oa_sort_values(sorted, count);
    summary.best = sorted[0];
    summary.median = oa_quantile(sorted, count, 0.5);
    summary.worst = sorted[count - 1];

    if (isfinite(summary.best) && isfinite(summary.worst)) {
        const int exponent = oa_rescale(sorted, count);
        const double mean = gsl_stats_mean(sorted, 1, count);
        summary.mean = ldexp(mean, exponent);
        if (count > 1)
            summary.sd = ldexp(gsl_stats_sd_m(sorted, 1, count, mean), exponent);
    } else {
        summary.mean = summary.best + summary.worst;
    }
    oa_arena_free(&scratch);
    return summary;
}
