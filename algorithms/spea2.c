/* SPEA2: the strength Pareto evolutionary algorithm. Zitzler, Laumanns and Thiele (2001). */
#include <float.h>

#include "algorithms/operators/columns.h"
#include "algorithms/operators/genetic.h"
#include "algorithms/operators/variation.h"

enum { MOST_MEMBERS = 2000 };

typedef struct {
    size_t size;       /* of the pool */
    oa_columns values; /* the objectives, the violations, and the strengths */
    oa_columns
        distances; /* squared; infinite to itself, to padding and to members that have gone */
    oa_population fitness; /* only its scores: the raw fitness as `unmet`, and the density */
    double *nearest;
    size_t *order;
} census;

/* The lanes of block b that member i dominates, or with a sign of -1 that dominate it. Padding has
 * a violation of NaN. */
OA_INLINE oa_mask dominance(const census *c, size_t objectives, size_t i, size_t b, double sign)
{
    const oa_vec unmet = sign * oa_column_blocks(c->values, objectives)[b];
    const double own_unmet = sign * oa_column(c->values, objectives)[i];
    oa_mask nowhere_worse = unmet == own_unmet, better = {0};
    for (size_t m = 0; m < objectives; m++) {
        const oa_vec other = sign * oa_column_blocks(c->values, m)[b];
        nowhere_worse &= sign * oa_column(c->values, m)[i] <= other;
        better |= sign * oa_column(c->values, m)[i] < other;
    }
    return (own_unmet < unmet) | (nowhere_worse & better);
}

/* With a sign of 1, how many member i dominates; with -1, the summed strength of its dominators.
 * Sums of whole numbers are exact in any order. */
OA_INLINE double tally(const census *c, size_t objectives, size_t i, double sign)
{
    const oa_vec *strengths = oa_column_blocks(c->values, objectives + 1);
    oa_vec lanes = {0};
    double sum = 0;
    for (size_t b = 0; b < c->values.height / OA_WIDTH; b++)
        lanes += oa_select(dominance(c, objectives, i, b, sign),
                           sign > 0 ? oa_all(1) : strengths[b], oa_all(0));
    for (int lane = 0; lane < OA_WIDTH; lane++)
        sum += lanes[lane];
    return sum;
}

static void measure_distances(const census *c, size_t objectives, size_t i)
{
    for (size_t b = 0; b < c->values.height / OA_WIDTH; b++) {
        oa_vec sum = {0};
        for (size_t m = 0; m < objectives; m++)
            sum += oa_square(oa_column_blocks(c->values, m)[b] - oa_column(c->values, m)[i]);
        oa_column_blocks(c->distances, i)[b] = oa_min(sum, oa_all(DBL_MAX));
    }
    for (size_t k = c->size; k < c->distances.height; k++)
        oa_column(c->distances, i)[k] = INFINITY;
    oa_column(c->distances, i)[i] = INFINITY;
}

/* The least distance from member i above `floor`, and how many others lie there. */
typedef struct {
    double distance, count;
} shell;

static shell next_shell(const census *c, size_t i, double floor)
{
    const oa_vec *d = oa_column_blocks(c->distances, i);
    oa_vec least = oa_all(INFINITY), counts = {0};
    shell found = {INFINITY};

    for (size_t b = 0; b < c->distances.height / OA_WIDTH; b++)
        least = oa_min(oa_select(d[b] > floor, d[b], oa_all(INFINITY)), least);
    for (int lane = 0; lane < OA_WIDTH; lane++)
        found.distance = least[lane] < found.distance ? least[lane] : found.distance;
    for (size_t b = 0; b < c->distances.height / OA_WIDTH; b++)
        counts += oa_select(d[b] == found.distance, oa_all(1), oa_all(0));
    for (int lane = 0; lane < OA_WIDTH; lane++)
        found.count += counts[lane];
    return found;
}

/* By the distance to the k-th neighbour, where k is the root of the pool's size. The few nearest
 * are kept in order, and most others are too far to enter. */
static double density(const census *c, size_t i)
{
    const size_t k = (size_t)sqrt((double)c->size);
    const double *d = oa_column(c->distances, i);
    double *nearest = c->nearest;

    for (size_t rank = 0; rank < k; rank++)
        nearest[rank] = INFINITY;
    for (size_t j = 0; j < c->size; j++) {
        size_t rank = k - 1;
        if (!(d[j] < nearest[rank]))
            continue;
        for (; rank > 0 && d[j] < nearest[rank - 1]; rank--)
            nearest[rank] = nearest[rank - 1];
        nearest[rank] = d[j];
    }
    return 1 / (2 + sqrt(nearest[k - 1]));
}

/* Sorts the members by fitness, and says how many are not dominated. The density is left out for
 * those that cannot be among the first `wanted`. */
static size_t take_census(oa_run *run, census *c, const oa_population *members, size_t wanted)
{
    const size_t objectives = members->objectives;
    oa_score *fitness = c->fitness.scores;
    size_t undominated = 0;

    c->size = c->fitness.size = members->size;
    for (size_t i = 0; i < c->values.height; i++)
        oa_column(c->values, objectives)[i] = i < c->size ? members->scores[i].unmet : NAN;
    for (size_t i = 0; i < c->size; i++)
        for (size_t m = 0; m < objectives; m++)
            oa_column(c->values, m)[i] = oa_objectives(members, i)[m];
    for (size_t i = 0; i < c->size; i++)
        oa_column(c->values, objectives + 1)[i] = tally(c, objectives, i, 1);
    for (size_t i = 0; i < c->size; i++) {
        fitness[i] = (oa_score){tally(c, objectives, i, -1)};
        undominated += fitness[i].unmet == 0;
        c->order[i] = i;
    }
    oa_rank(run, &c->fitness, c->order);
    for (size_t i = 0; i < c->size; i++)
        if (fitness[i].unmet <= fitness[c->order[wanted - 1]].unmet) {
            measure_distances(c, objectives, i);
            fitness[i].cost = density(c, i);
        }
    oa_rank(run, &c->fitness, c->order);
    return undominated;
}

/* Whether the sorted distances of member i come before those of j in a dictionary. */
static bool is_more_crowded(const census *c, size_t i, size_t j)
{
    for (double floor = -1; floor < INFINITY && oa_column(c->distances, i)[j] > 0;) {
        const shell own = next_shell(c, i, floor), other = next_shell(c, j, floor);
        if (own.distance != other.distance || own.count != other.count)
            return own.distance == other.distance ? own.count > other.count
                                                  : own.distance < other.distance;
        floor = own.distance;
    }
    return false;
}

/* Drops the most crowded of the first `count` of the order, until `wanted` are left. */
static void truncate_archive(const census *c, size_t count, size_t wanted)
{
    size_t *order = c->order;
    for (size_t k = 0; k < count; k++) {
        for (size_t gone = count; gone < c->size; gone++)
            oa_column(c->distances, order[k])[order[gone]] = INFINITY;
        c->nearest[k] = oa_column_least(c->distances, order[k]);
    }
    while (count > wanted) {
        size_t worst = 0;
        for (size_t k = 1; k < count; k++)
            if (c->nearest[k] == c->nearest[worst] ? is_more_crowded(c, order[k], order[worst])
                                                   : c->nearest[k] < c->nearest[worst])
                worst = k;

        const size_t gone = order[worst];
        order[worst] = order[--count];
        c->nearest[worst] = c->nearest[count];
        for (size_t k = 0; k < count; k++) {
            double *distance = oa_column(c->distances, order[k]) + gone;
            const bool was_nearest = *distance == c->nearest[k];
            *distance = INFINITY;
            c->nearest[k] = was_nearest ? oa_column_least(c->distances, order[k]) : c->nearest[k];
        }
    }
}

static void spea2(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    oa_brood brood = oa_brood_random(run, size); /* whose parents are the archive */
    census c = {.values = oa_columns_new(run, run->objectives + 2, 2 * size),
                oa_columns_new(run, 2 * size, 2 * size),
                {.scores = oa_alloc(run, 2 * size, sizeof(oa_score))},
                oa_alloc(run, 2 * size, sizeof(double)),
                oa_order_new(run, 2 * size)};
    const oa_population ranked = {.size = size, .scores = oa_alloc(run, size, sizeof(oa_score))};
    size_t *mates = oa_order_new(run, size + 1);

    take_census(run, &c, brood.parents, size);
    for (size_t i = 0; i < size; i++)
        ranked.scores[i] = c.fitness.scores[i];
    while (oa_iterate(run)) {
        for (size_t k = 0; k <= size; k++)
            mates[k] = oa_tournament(run, &ranked, 2);
        oa_breed(run, &brood, mates);

        const size_t undominated = take_census(run, &c, &brood.pool, size);
        if (undominated > size)
            truncate_archive(&c, undominated, size);
        oa_survive(run, &brood, c.order);
        for (size_t i = 0; i < size; i++)
            ranked.scores[i] = c.fitness.scores[c.order[i]];
    }
}

static const oa_param params[] = {
    OA_WHOLE("pop", 100, 2, MOST_MEMBERS, "size of the population, and of the archive"),
    OA_VARIATION_PARAMS(0.9, 20),
    {0},
};

OA_ALGORITHM(spea2) = {
    .id = "spea2",
    .title = "SPEA2",
    .source = "E. Zitzler, M. Laumanns and L. Thiele, \"SPEA2: Improving the Strength Pareto "
              "Evolutionary Algorithm\", 2001",
    .notes = "Written from memory of the report, with the operators of nsga2 and constrained "
             "domination. The archive is the answer. Distances between objective vectors are not "
             "normalised, and the time for an evaluation grows with pop.\n"
             "With 8 objectives it is worse than random search on DTLZ2. Use nsga3 there.",
    .traits = OA_MULTI_OBJECTIVE | OA_RECONSTRUCTED,
    .params = params,
    .optimise = spea2,
};
