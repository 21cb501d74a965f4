/* The distances between a found front and the true one. */
#include "stats/indicators.h"

#include <math.h>
#include <stdbool.h>

static double distance_squared(const double *found, const double *truth, size_t objectives,
                               bool only_worse)
{
    double sum = 0;
    for (size_t m = 0; m < objectives; m++) {
        const double gap = only_worse && found[m] < truth[m] ? 0 : found[m] - truth[m];
        sum += gap * gap;
    }
    return sum;
}

/* Over the true points, of the distance to the nearest found one or of its square. */
static double sum_nearest(oa_front found, oa_front truth, bool only_worse, bool squared)
{
    double sum = 0;
    for (size_t t = 0; t < truth.count; t++) {
        double nearest = INFINITY;
        for (size_t i = 0; i < found.count; i++) {
            const double d = distance_squared(oa_front_point(found, i), oa_front_point(truth, t),
                                              truth.objectives, only_worse);
            nearest = d < nearest ? d : nearest;
        }
        sum += squared ? nearest : sqrt(nearest);
    }
    return sum;
}

double oa_igd(oa_front found, oa_front truth)
{
    return sum_nearest(found, truth, false, false) / (double)truth.count;
}

double oa_igd_plus(oa_front found, oa_front truth)
{
    return sum_nearest(found, truth, true, false) / (double)truth.count;
}

double oa_root_sum_square_distance(oa_front found, oa_front truth)
{
    return sqrt(sum_nearest(found, truth, false, true)) / (double)truth.count;
}

double oa_all_pairs_distance(oa_front found, oa_front truth)
{
    double sum = 0;
    for (size_t t = 0; t < truth.count; t++)
        for (size_t i = 0; i < found.count; i++)
            sum += sqrt(distance_squared(oa_front_point(found, i), oa_front_point(truth, t),
                                         truth.objectives, false));
    return sqrt(sum / (double)truth.count);
}
