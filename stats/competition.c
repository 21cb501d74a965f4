/* The score of CEC 2017, and the U-score of CEC 2022. */
#include "stats/competition.h"

#include <math.h>

#include "stats/ranks.h"

static double half_of(double sum, double least)
{
    return sum == least ? 50 : 50 * least / sum;
}

oa_score_halves *oa_cec2017_scores(oa_arena *arena, const double *means, const double *weights,
                                   size_t problems, size_t entries)
{
    oa_score_halves *sums = OA_NEW(arena, oa_score_halves, entries), least = {INFINITY, INFINITY};
    double *ranks = OA_NEW(arena, double, entries);

    for (size_t p = 0; p < problems; p++, means += entries) {
        oa_average_ranks(means, entries, ranks);
        for (size_t e = 0; e < entries; e++) {
            sums[e].errors += weights[p] * means[e];
            sums[e].ranks += weights[p] * ranks[e];
        }
    }
    for (size_t e = 0; e < entries; e++)
        least =
            (oa_score_halves){fmin(least.errors, sums[e].errors), fmin(least.ranks, sums[e].ranks)};
    for (size_t e = 0; e < entries; e++)
        sums[e] = (oa_score_halves){half_of(sums[e].errors, least.errors),
                                    half_of(sums[e].ranks, least.ranks)};
    return sums;
}

double oa_trial_wins(oa_trials a, oa_trials b)
{
    double wins = 0;
    for (size_t i = 0; i < a.count; i++)
        for (size_t j = 0; j < b.count; j++) {
            int order = oa_compare_values(a.errors[i], b.errors[j]);
            order = order ? order : oa_compare_values(a.evals[i], b.evals[j]);
            wins += order < 0 ? 1 : order == 0 ? 0.5 : 0;
        }
    return wins;
}
