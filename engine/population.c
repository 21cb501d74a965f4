/* Making populations and comparing their members. */
#include "engine/gate.h"

oa_population *oa_population_new(oa_run *run, size_t size)
{
    oa_population *members = oa_alloc(run, 1, sizeof *members);
    *members = (oa_population){.size = size,
                               .stride = run->stride,
                               .objectives = run->objectives,
                               .x = oa_alloc(run, size, run->stride * sizeof(double)),
                               .scores = oa_alloc(run, size, sizeof(oa_score)),
                               .f = oa_alloc(run, size, run->objectives * sizeof(double))};
    for (size_t i = 0; i < size; i++)
        members->scores[i] = oa_worst_score;
    for (size_t i = 0; i < size * run->objectives; i++)
        members->f[i] = INFINITY;
    return members;
}

oa_population *oa_population_copy(oa_run *run, const oa_population *members)
{
    oa_population *copy = oa_population_new(run, members->size);
    for (size_t i = 0; i < members->size; i++)
        oa_copy_member(run, copy, i, members, i);
    return copy;
}

size_t oa_best(const oa_population *members)
{
    size_t best = 0;
    oa_score score = members->size > 0 ? members->scores[0] : oa_worst_score;
    for (size_t i = 1; i < members->size; i++)
        if (oa_better(members->scores[i], score))
            score = members->scores[best = i];
    return best;
}

size_t oa_worst(const oa_population *members)
{
    size_t worst = 0;
    oa_score score = members->size > 0 ? members->scores[0] : oa_worst_score;
    for (size_t i = 1; i < members->size; i++)
        if (!oa_better(members->scores[i], score))
            score = members->scores[worst = i];
    return worst;
}

size_t *oa_order_new(oa_run *run, size_t count)
{
    size_t *order = oa_alloc(run, count, sizeof *order);
    for (size_t i = 0; i < count; i++)
        order[i] = i;
    return order;
}

void oa_costs(const oa_population *members, double *costs)
{
    const oa_score *scores = members->scores;
    double level = -INFINITY, worst = -INFINITY;

    for (size_t i = 0; i < members->size; i++)
        if (scores[i].unmet == 0 && scores[i].cost > level && isfinite(scores[i].cost))
            level = scores[i].cost;
    for (size_t i = 0; i < members->size; i++) {
        costs[i] =
            scores[i].unmet == 0 ? scores[i].cost : (isfinite(level) ? level : 0) + scores[i].unmet;
        if (costs[i] > worst && isfinite(costs[i]))
            worst = costs[i];
    }
    for (size_t i = 0; i < members->size; i++)
        if (!isfinite(costs[i]))
            costs[i] = isfinite(worst) ? worst : 0;
}
