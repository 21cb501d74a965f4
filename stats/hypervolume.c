/* The volume that a front dominates. */
#include <math.h>
#include <string.h>

#include "stats/indicators.h"
#include "stats/ranks.h"
#include "support/arena.h"
#include "support/hash.h"

static size_t *order_by(oa_arena *arena, oa_front front, size_t m)
{
    double *values = OA_NEW(arena, double, front.count);
    size_t *order = OA_NEW(arena, size_t, front.count);
    for (size_t i = 0; i < front.count; i++)
        values[i] = oa_front_point(front, i)[m];
    oa_order(values, front.count, order);
    return order;
}

/* The area under the points whose third objective, if any, is at most `level`. */
static double area(oa_front front, const size_t *by_first, const double *reference, double level)
{
    double sum = 0, ceiling = reference[1];
    for (size_t k = 0; k < front.count; k++) {
        const double *f = oa_front_point(front, by_first[k]);
        if (f[0] < reference[0] && f[1] < ceiling && (front.objectives == 2 || f[2] <= level)) {
            sum += (reference[0] - f[0]) * (ceiling - f[1]);
            ceiling = f[1];
        }
    }
    return sum;
}

/* Of two or three objectives. */
static double swept_volume(oa_front found, const double *reference)
{
    oa_arena arena = {0};
    const size_t *by_first = order_by(&arena, found, 0),
                 *by_last = order_by(&arena, found, found.objectives - 1);
    double volume = found.objectives == 2 ? area(found, by_first, reference, 0) : 0;
    for (size_t k = 0; found.objectives == 3 && k < found.count; k++) {
        const double level = oa_front_point(found, by_last[k])[2];
        const double next = k + 1 < found.count
                                ? fmin(oa_front_point(found, by_last[k + 1])[2], reference[2])
                                : reference[2];
        if (next > level)
            volume += (next - level) * area(found, by_first, reference, level);
    }
    oa_arena_free(&arena);
    return volume;
}

static bool covers(const double *a, const double *b, size_t objectives)
{
    size_t m = 0;
    while (m < objectives && a[m] <= b[m])
        m++;
    return m == objectives;
}

/* `points` has room for one more. Keeps those that no other covers, and returns their number. */
static size_t add_unless_covered(double *points, size_t count, const double *f, size_t objectives)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (covers(points + i * objectives, f, objectives))
            return count;
    for (size_t i = 0; i < count; i++)
        if (!covers(f, points + i * objectives, objectives))
            memmove(points + kept++ * objectives, points + i * objectives, objectives * sizeof *f);
    memcpy(points + kept * objectives, f, objectives * sizeof *f);
    return kept + 1;
}

/* While, Bradstreet and Barone, "A fast way of calculating exact hypervolumes", 2012. In the order
 * of the last objective, a point adds its box less what the earlier points take of that, which is a
 * volume in one objective fewer. */
static double exact_volume(oa_front found, const double *reference) /* NOLINT(misc-no-recursion) */
{
    if (found.objectives <= 3)
        return swept_volume(found, reference);

    oa_arena arena = {0};
    const size_t last = found.objectives - 1, *order = order_by(&arena, found, last);
    double *shared = OA_NEW(&arena, double, found.count *last), volume = 0;
    for (size_t k = 0; k < found.count; k++) {
        const double *f = oa_front_point(found, order[k]);
        double box = 1, corner[OA_MOST_EXACT];
        size_t count = 0;
        if (!covers(f, reference, found.objectives))
            continue;
        for (size_t m = 0; m < last; m++)
            box *= reference[m] - f[m];
        for (size_t earlier = 0; earlier < k; earlier++) {
            for (size_t m = 0; m < last; m++)
                corner[m] = fmax(f[m], oa_front_point(found, order[earlier])[m]);
            count = add_unless_covered(shared, count, corner, last);
        }
        volume += (reference[last] - f[last]) *
                  (box - exact_volume((oa_front){shared, count, last, last}, reference));
    }
    oa_arena_free(&arena);
    return volume;
}

/* The samples fill the box between the reference and the least values of the points within it. */
double oa_sampled_hypervolume(oa_front found, const double *reference)
{
    const size_t objectives = found.objectives;
    oa_arena arena = {0};
    double *inside = OA_NEW(&arena, double, found.count *objectives);
    double *least = oa_arena_copy(&arena, reference, objectives, sizeof *least);
    double *sample = OA_NEW(&arena, double, objectives), box = 1;
    size_t count = 0, hits = 0;
    uint64_t seed = 1;

    for (size_t i = 0; i < found.count; i++)
        if (covers(oa_front_point(found, i), reference, objectives))
            count = add_unless_covered(inside, count, oa_front_point(found, i), objectives);
    for (size_t i = 0; i < count * objectives; i++)
        least[i % objectives] = fmin(least[i % objectives], inside[i]);
    for (size_t m = 0; m < objectives; m++)
        box *= reference[m] - least[m];
    for (size_t s = 0; s < OA_VOLUME_SAMPLES && box > 0; s++) {
        size_t i = 0;
        for (size_t m = 0; m < objectives; m++)
            sample[m] = least[m] + oa_split_mix_uniform(&seed) * (reference[m] - least[m]);
        while (i < count && !covers(inside + i * objectives, sample, objectives))
            i++;
        hits += i < count;
    }
    oa_arena_free(&arena);
    return box * (double)hits / OA_VOLUME_SAMPLES;
}

double oa_hypervolume(oa_front found, const double *reference)
{
    if (found.objectives < 2)
        return NAN;
    return (found.objectives <= OA_MOST_EXACT ? exact_volume : oa_sampled_hypervolume)(found,
                                                                                       reference);
}
