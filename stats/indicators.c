#include "stats/indicators.h"

#include <math.h>

#include "stats/ranks.h"
#include "support/arena.h"

static const double *point(oa_front front, size_t i)
{
    return front.points + i * front.stride;
}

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
            const double d =
                distance_squared(point(found, i), point(truth, t), truth.objectives, only_worse);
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
            sum +=
                sqrt(distance_squared(point(found, i), point(truth, t), truth.objectives, false));
    return sqrt(sum / (double)truth.count);
}

static size_t *order_by(oa_arena *arena, oa_front front, size_t m)
{
    double *values = OA_NEW(arena, double, front.count);
    size_t *order = OA_NEW(arena, size_t, front.count);
    for (size_t i = 0; i < front.count; i++)
        values[i] = point(front, i)[m];
    oa_order(values, front.count, order);
    return order;
}

/* The area under the points whose third objective, if any, is at most `level`. */
static double area(oa_front front, const size_t *by_first, const double *reference, double level)
{
    double sum = 0, ceiling = reference[1];
    for (size_t k = 0; k < front.count; k++) {
        const double *f = point(front, by_first[k]);
        if (f[0] < reference[0] && f[1] < ceiling && (front.objectives == 2 || f[2] <= level)) {
            sum += (reference[0] - f[0]) * (ceiling - f[1]);
            ceiling = f[1];
        }
    }
    return sum;
}

double oa_hypervolume(oa_front found, const double *reference)
{
    if (found.objectives < 2 || found.objectives > 3)
        return NAN;

    oa_arena arena = {0};
    const size_t *by_first = order_by(&arena, found, 0),
                 *by_last = order_by(&arena, found, found.objectives - 1);
    double volume = found.objectives == 2 ? area(found, by_first, reference, 0) : 0;
    for (size_t k = 0; found.objectives == 3 && k < found.count; k++) {
        const double level = point(found, by_last[k])[2];
        const double next = k + 1 < found.count
                                ? fmin(point(found, by_last[k + 1])[2], reference[2])
                                : reference[2];
        if (next > level)
            volume += (next - level) * area(found, by_first, reference, level);
    }
    oa_arena_free(&arena);
    return volume;
}
