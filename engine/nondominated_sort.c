/* Non-dominated sorting. Taken in lexicographic order, a member can be dominated only by earlier
 * ones, and its front is found by bisection: Zhang, Tian, Cheng and Jin, "An Efficient Approach to
 * Nondominated Sorting for Evolutionary Multiobjective Optimization", 2015. */
#include "engine/gate.h"

typedef struct {
    const oa_population *members;
    oa_population keys; /* only its scores: what oa_rank is to sort by */
    size_t *order, *latest, *previous;
    double *distances;
} sorter;

static double objective_of(const oa_population *members, size_t i, size_t m)
{
    return members->objectives == 1 ? members->scores[i].cost : oa_objectives(members, i)[m];
}

/* A front's members are equally violated, and with two objectives its latest has the lowest second.
 */
static bool front_dominates(const sorter *s, size_t front, size_t i)
{
    const oa_population *members = s->members;
    const size_t latest = s->latest[front];
    if (members->scores[latest].unmet != members->scores[i].unmet || members->objectives <= 2)
        return oa_compare(members, latest, members, i) == OA_DOMINATES;
    for (size_t other = latest; other != SIZE_MAX; other = s->previous[other])
        if (oa_may_cover(oa_objectives(members, other), oa_objectives(members, i),
                         members->objectives) &&
            oa_compare(members, other, members, i) == OA_DOMINATES)
            return true;
    return false;
}

/* Of three objectives, a member that the latest covers in the last two can dominate no later member
 * that the latest does not. Without those, a front's list is a short staircase. */
static void shorten_list(const sorter *s, size_t latest)
{
    const double *f = oa_objectives(s->members, latest);
    for (size_t *link = &s->previous[latest]; *link != SIZE_MAX;)
        if (oa_may_cover(f, oa_objectives(s->members, *link), 3))
            *link = s->previous[*link];
        else
            link = &s->previous[*link];
}

static void assign_fronts(const sorter *s, oa_score *standing)
{
    size_t fronts = 0;
    for (size_t k = 0; k < s->members->size; k++) {
        const size_t i = s->order[k];
        size_t low = 0, high = fronts;
        while (low < high) {
            const size_t middle = (low + high) / 2;
            if (front_dominates(s, middle, i))
                low = middle + 1;
            else
                high = middle;
        }
        s->previous[i] = low < fronts ? s->latest[low] : SIZE_MAX;
        s->latest[low] = i;
        if (s->members->objectives == 3)
            shorten_list(s, i);
        fronts += low == fronts;
        standing[i] = (oa_score){(double)low, 0, s->members->scores[i].feasible};
    }
}

/* With three objectives or more, comparing all pairs on lanes is faster up to this size. */
enum { MOST_FOR_ALL_PAIRS = 2048 };

/* A member's level, its front from 1, is one more than the highest of those that dominate it: all
 * that are less violated, and the earlier ones that are no higher in the other objectives. */
static void assign_fronts_by_pairs(const oa_kernels *kernels, const sorter *s, double *columns,
                                   oa_score *standing)
{
    const oa_population *members = s->members;
    const size_t objectives = members->objectives, height = oa_stride(members->size);
    double *levels = columns + (objectives - 1) * height, highest = 0, floor = 0;

    memset(columns, 0, objectives * height * sizeof *columns);
    for (size_t k = 0; k < members->size; k++)
        for (size_t m = 1; m < objectives; m++)
            columns[(m - 1) * height + k] = oa_objectives(members, s->order[k])[m];
    for (size_t k = 0, first = 0; k < members->size; k++) {
        const size_t i = s->order[k];
        if (members->scores[i].unmet != members->scores[s->order[first]].unmet) {
            first = k;
            floor = highest;
        }
        if (k > first && oa_compare(members, s->order[k - 1], members, i) == OA_EQUAL) {
            levels[k] = levels[k - 1];
        } else {
            const double above = kernels->highest_cover(columns, height, objectives, first, k);
            levels[k] = 1 + (above > floor ? above : floor);
        }
        highest = levels[k] > highest ? levels[k] : highest;
        standing[i] = (oa_score){levels[k] - 1, 0, members->scores[i].feasible};
    }
}

/* Regroups an order by front, keeping it within each. `latest` is free by now. */
static void group_by_front(const sorter *s, const oa_score *standing, const size_t *order)
{
    const size_t size = s->members->size;
    memset(s->latest, 0, (size + 1) * sizeof *s->latest);
    for (size_t i = 0; i < size; i++)
        s->latest[(size_t)standing[i].unmet + 1]++;
    for (size_t front = 0; front < size; front++)
        s->latest[front + 1] += s->latest[front];
    for (size_t k = 0; k < size; k++)
        s->previous[s->latest[(size_t)standing[order[k]].unmet]++] = order[k];
}

void oa_pareto_standing(oa_run *run, const oa_population *members, oa_score *standing)
{
    const size_t size = members->size, objectives = members->objectives;
    const size_t numbers =
        objectives >= 3 && size <= MOST_FOR_ALL_PAIRS ? objectives * oa_stride(size) : 0;
    double *columns = oa_gate_workspace(
        oa_gate_of(run), numbers * sizeof *columns +
                             (size + 1) * (sizeof(oa_score) + (3 + objectives) * sizeof(size_t)));
    oa_score *keys = (oa_score *)(columns + numbers);
    sorter s = {members, {.size = size, .scores = keys}, .distances = (double *)(keys + size)};

    s.latest = (size_t *)(s.distances + size);
    s.previous = s.latest + size + 1;
    s.order = s.previous + size;
    /* Stable sorts from the last objective to the first give the lexicographic order. */
    for (size_t m = objectives; m-- > 0;) {
        for (size_t i = 0; i < size; i++) {
            keys[i] = (oa_score){members->scores[i].unmet, objective_of(members, i, m)};
            s.order[m * size + i] = m + 1 < objectives ? s.order[(m + 1) * size + i] : i;
        }
        oa_rank(run, &s.keys, s.order + m * size);
    }
    if (numbers > 0)
        assign_fronts_by_pairs(oa_gate_of(run)->kernels, &s, columns, standing);
    else
        assign_fronts(&s, standing);

    memset(s.distances, 0, size * sizeof *s.distances);
    for (size_t m = 0; m < objectives && objectives > 1; m++) {
        group_by_front(&s, standing, s.order + m * size);
        for (size_t front = 0, first = 0; first < size; first = s.latest[front++])
            oa_add_gaps(members, m, s.previous + first, s.latest[front] - first, true, s.distances);
    }
    for (size_t i = 0; i < size; i++)
        standing[i].cost = -s.distances[i];
}
