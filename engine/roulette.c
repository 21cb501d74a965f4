/* A roulette wheel. */
#include "engine/transpose.h"
#include "optarena.h"

/* The definition of a spin: both sums run in order. */
static size_t spin_in_order(const double *weights, size_t count, double total, double u)
{
    double left = total * u;
    size_t pick = 0;
    for (; pick + 1 < count && left >= weights[pick]; pick++)
        left -= weights[pick];
    return pick;
}

static double total_in_order(const double *weights, size_t count)
{
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += weights[i];
    return total;
}

/* Of OA_LANES weights, whose signs it adds to `signs`. */
OA_INLINE oa_vec group_total(const double *weights, oa_mask *signs)
{
    oa_vec sum = oa_load(weights);
    *signs |= (oa_mask)sum;
#pragma GCC unroll 4
    for (size_t i = OA_WIDTH; i < OA_LANES; i += OA_WIDTH) {
        *signs |= (oa_mask)oa_load(weights + i);
        sum += oa_load(weights + i);
    }
    return sum;
}

/* Adding by groups is several times as fast. It picks the same as spin_in_order unless the mark
 * lies within their rounding errors of a border, and then that decides. */
static size_t spin_by_groups(const double *weights, size_t count, double total, double u)
{
    const double margin = total * (double)(int64_t)count * 0x1p-48;
    double left = total * u;
    size_t pick = 0;
    for (oa_mask signs = {0}; pick + OA_LANES < count; pick += OA_LANES) {
        const double group = oa_lane_total(group_total(weights + pick, &signs));
        if (left < group)
            break;
        left -= group;
    }
    for (; pick + 1 < count && left >= weights[pick]; pick++)
        left -= weights[pick];
    return left > margin && weights[pick] - left > margin
               ? pick
               : spin_in_order(weights, count, total_in_order(weights, count), u);
}

size_t oa_roulette(oa_run *run, const double *weights, size_t count)
{
    if (count >= 3 * (size_t)OA_LANES) {
        oa_vec sums = {0};
        oa_mask signs = {0};
        size_t i = 0;
        for (; i + OA_LANES <= count; i += OA_LANES)
            sums += group_total(weights + i, &signs);
        double total = oa_lane_total(sums);
        bool negative = oa_any(signs < 0);
        for (; i < count; i++) {
            total += weights[i];
            negative |= weights[i] < 0;
        }
        if (!negative && total > 1e-200 && total < 1e200)
            return spin_by_groups(weights, count, total, oa_uniform(run));
    }
    const double total = total_in_order(weights, count);
    return total > 0 && isfinite(total) ? spin_in_order(weights, count, total, oa_uniform(run))
                                        : oa_below(run, count);
}
