/* A stable sort by score. qsort is not stable, and its order of ties differs between C libraries.
 */
#include "engine/gate.h"

enum { SHORT = 24 };

static void insertion_sort(const oa_score *scores, size_t *order, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const size_t member = order[i];
        const oa_score score = scores[member];
        size_t place = i;
        for (; place > 0 && oa_better(score, scores[order[place - 1]]); place--)
            order[place] = order[place - 1];
        order[place] = member;
    }
}

static void merge(const oa_score *scores, size_t *order, size_t left, size_t count, size_t *spare)
{
    memcpy(spare, order, left * sizeof *order);
    for (size_t i = 0, j = left, out = 0; i < left; out++)
        order[out] =
            j < count && oa_better(scores[order[j]], scores[spare[i]]) ? order[j++] : spare[i++];
}

static void merge_sort(const oa_score *scores, size_t *order, size_t count, size_t *spare)
{
    for (size_t first = 0; first < count; first += SHORT)
        insertion_sort(scores, order + first, count - first < SHORT ? count - first : SHORT);
    for (size_t left = SHORT; left < count; left *= 2)
        for (size_t first = 0; first + left < count; first += 2 * left)
            merge(scores, order + first, left, count - first < 2 * left ? count - first : 2 * left,
                  spare);
}

/* Cuts the finite range of the violations, or if those are equal of the costs, into equal buckets.
 */
typedef struct {
    bool by_violation;
    double least, scale, last;
} buckets;

static buckets plan_buckets(const oa_score *scores, const size_t *order, size_t count)
{
    buckets plan = {.least = INFINITY, .last = (double)(int64_t)(count - 1)};
    double most = -INFINITY;
    for (size_t i = 1; i < count && !plan.by_violation; i++)
        plan.by_violation = scores[order[i]].unmet != scores[order[0]].unmet;
    for (size_t i = 0; i < count; i++) {
        const double key = plan.by_violation ? scores[order[i]].unmet : scores[order[i]].cost;
        if (isfinite(key)) {
            plan.least = key < plan.least ? key : plan.least;
            most = key > most ? key : most;
        }
    }
    plan.scale = plan.last / (most - plan.least);
    return plan;
}

static size_t bucket_of(const buckets *plan, oa_score score)
{
    const double place =
        ((plan->by_violation ? score.unmet : score.cost) - plan->least) * plan->scale;
    const double above = place > 0 ? place : 0;
    return (size_t)(int64_t)(above < plan->last ? above : plan->last);
}

/* Comparisons cost mispredicted branches, and dealing into buckets leaves few to make. A full
 * bucket is dealt again, `depth` times at most. `spare` has room for three times `count`. */
static void bucket_sort(const oa_score *scores, size_t *order, size_t count, size_t *spare,
                        int depth)
{
    const buckets plan =
        depth > 0 && count > SHORT ? plan_buckets(scores, order, count) : (buckets){0};
    size_t *places = spare + count, *homes = places + count, fullest = 0;
    if (!(plan.scale > 0 && isfinite(plan.scale))) {
        merge_sort(scores, order, count, spare);
        return;
    }
    memcpy(spare, order, count * sizeof *order);
    memset(places, 0, count * sizeof *places);
    for (size_t i = 0; i < count; i++)
        places[homes[i] = bucket_of(&plan, scores[spare[i]])]++;
    for (size_t b = 0, passed = 0; b < count; b++) {
        const size_t size = places[b];
        fullest = size > fullest ? size : fullest;
        places[b] = passed;
        passed += size;
    }
    for (size_t i = 0; i < count; i++)
        order[places[homes[i]]++] = spare[i];

    for (size_t first = 0, end = 0; fullest > SHORT && first < count; first = end) {
        const size_t bucket = bucket_of(&plan, scores[order[first]]);
        while (end < count && bucket_of(&plan, scores[order[end]]) == bucket)
            end++;
        if (end - first > SHORT)
            bucket_sort(scores, order + first, end - first, spare, depth - 1);
    }
    insertion_sort(scores, order, count);
}

void oa_rank(oa_run *run, const oa_population *members, size_t *order)
{
    /* A small population is mostly in order from the last iteration, which suits merging. */
    enum { FEWEST_FOR_BUCKETS = 64, DEPTH = 3 };
    oa_gate *gate = oa_gate_of(run);
    const size_t count = members->size;

    if (count > gate->spare_count) {
        gate->spare_count = 2 * count;
        gate->spare_order = oa_alloc(run, 3 * gate->spare_count, sizeof *order);
    }
    bucket_sort(members->scores, order, count, gate->spare_order,
                count >= FEWEST_FOR_BUCKETS ? DEPTH : 0);
}
