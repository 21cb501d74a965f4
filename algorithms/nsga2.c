/* NSGA-II with simulated binary crossover and polynomial mutation. Deb et al. (2002). */
#include "algorithms/operators/genetic.h"

typedef struct {
    double crossover, mutation;
    double crossover_power, mutation_power; /* 1 / (distribution index + 1) */
} variation;

/* Each coordinate is crossed with probability 1/2, and then goes to either child. */
static void cross(oa_run *run, oa_vec *const children[2], const oa_vec *first, const oa_vec *second,
                  variation v)
{
    const double share = oa_uniform(run) < v.crossover ? 0.5 : 0;
    const oa_vec *u = oa_uniform_row(run), *coin = oa_uniform_row(run);

    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec tail = 1 - oa_abs(2 * u[b] - 1);
        const oa_vec spread = oa_exp(oa_times_sign(v.crossover_power * oa_log(tail), 0.5 - u[b]));
        const oa_vec middle = (first[b] + second[b]) / 2,
                     half = oa_times_sign(spread * (first[b] - middle), coin[b] - 0.25);
        children[0][b] = oa_select(coin[b] < share, oa_clamped(run, b, middle + half), first[b]);
        children[1][b] = oa_select(coin[b] < share, oa_clamped(run, b, middle - half), second[b]);
    }
}

/* Few coordinates mutate, so their powers are gathered and taken on lanes. */
static void mutate(oa_run *run, const oa_population *children, variation v)
{
    const double total = (double)(children->size * run->dim), log_keep = oa_log(1 - v.mutation);
    for (double position = -1; log_keep < 0;) {
        const oa_vec *jumps = oa_uniform_row(run), *u = oa_uniform_row(run);
        for (size_t b = 0; b < run->stride / OA_WIDTH; b++) {
            const oa_vec gaps = oa_log(jumps[b]) / log_keep;
            const oa_vec steps = oa_times_sign(
                1 - oa_exp(v.mutation_power * oa_log(1 - oa_abs(2 * u[b] - 1))), u[b] - 0.5);
            for (size_t lane = 0; lane < OA_WIDTH; lane++) {
                position += 1 + floor(gaps[lane]);
                if (position >= total)
                    return;
                const size_t j = (size_t)position % run->dim;
                const oa_variable *range = &run->variables[j];
                double *x = oa_coords(oa_row(children, (size_t)position / run->dim)) + j;
                *x = fmin(fmax(*x + steps[lane] * (range->upper - range->lower), range->lower),
                          range->upper);
            }
        }
    }
}

static void nsga2(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    const variation v = {oa_real(run, "crossover"),
                         isnan(oa_real(run, "mutation")) ? 1 / (double)run->dim
                                                         : oa_real(run, "mutation"),
                         1 / (oa_real(run, "eta-c") + 1), 1 / (oa_real(run, "eta-m") + 1)};
    const oa_population *spare = oa_population_new(run, 2 * size + 1); /* a row for an odd child */
    oa_population *parents = oa_population_new(run, size);
    const oa_population pool = oa_slice(spare, 0, 2 * size), children = oa_slice(spare, size, size);
    oa_population standing = pool,
                  ranked = *parents; /* the same rows, scored by front and crowding */
    size_t *order = oa_order_new(run, 2 * size);

    standing.scores = oa_alloc(run, 2 * size, sizeof(oa_score));
    ranked.scores = oa_alloc(run, size, sizeof(oa_score));
    oa_answer_with(run, parents);
    for (size_t i = 0; i < size; i++)
        oa_scatter(run, oa_row(parents, i));
    oa_evaluate(run, parents);
    oa_pareto_standing(run, parents, ranked.scores);

    while (oa_iterate(run)) {
        for (size_t i = 0; i < size; i += 2) {
            const oa_vec *first = oa_parent(run, &ranked), *second = oa_parent(run, &ranked);
            cross(run, (oa_vec *[]){oa_row(&children, i), oa_row(&children, i + 1)}, first, second,
                  v);
        }
        mutate(run, &children, v);
        oa_evaluate(run, &children);

        for (size_t i = 0; i < size; i++) {
            oa_copy_member(run, &pool, i, parents, i);
            order[i] = i;
            order[size + i] = size + i;
        }
        oa_pareto_standing(run, &pool, standing.scores);
        oa_rank(run, &standing, order);
        for (size_t i = 0; i < size; i++) {
            oa_copy_member(run, parents, i, &pool, order[i]);
            ranked.scores[i] = standing.scores[order[i]];
        }
    }
}

static const oa_param params[] = {
    OA_POP(100, 2),
    OA_REAL("crossover", 0.9, 0, 1, "probability that two parents are crossed"),
    OA_REAL("mutation", NAN, 0, 1, "probability that a variable mutates; auto is 1 / dim"),
    OA_REAL("eta-c", 20, 0, 1000, "distribution index of the crossover"),
    OA_REAL("eta-m", 20, 0, 1000, "distribution index of the mutation"),
    {0},
};

OA_ALGORITHM(nsga2) = {
    .id = "nsga2",
    .title = "NSGA-II",
    .source = "K. Deb, A. Pratap, S. Agarwal and T. Meyarivan, \"A Fast and Elitist Multiobjective "
              "Genetic Algorithm: NSGA-II\", 2002",
    .notes = "Children are clamped to the box, and constraints enter by constrained domination. "
             "With one objective it is an elitist genetic algorithm.",
    .traits = OA_ANY_OBJECTIVES,
    .params = params,
    .optimise = nsga2,
};
