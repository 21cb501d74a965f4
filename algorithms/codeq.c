/* CODEQ: differential steps of quantum-behaved length, with opposition and chaotic search. */
#include "algorithms/operators/chaos.h"
#include "engine/sources.h"

/* Each member tries x + (a - b) ln(1/u), and takes it at once if it is better. */
static void sweep(oa_run *run, const oa_population *members, const oa_population *trial)
{
    for (size_t i = 0; i < members->size; i++) {
        size_t r[2];
        oa_others(run, members->size, i, r, 2);
        const oa_vec *x = oa_row(members, i), *plus = oa_row(members, r[0]),
                     *minus = oa_row(members, r[1]);
        const double length = -oa_log(oa_uniform(run));
        for (size_t b = 0; b < oa_blocks(run); b++)
            oa_row(trial, 0)[b] = oa_clamped(run, b, x[b] + (plus[b] - minus[b]) * length);
        oa_evaluate(run, trial);
        oa_take_better(run, members, i, trial, 0);
    }
}

static void oppose(oa_run *run, oa_vec *point, const oa_vec *worst)
{
    const double r = oa_uniform(run);
    for (size_t b = 0; b < oa_blocks(run); b++)
        point[b] = oa_clamped(run, b, run->lower[b] + run->upper[b] - r * worst[b]);
}

static void search_near_best(oa_run *run, oa_vec *point, const oa_population *members, double c)
{
    const size_t i = oa_below(run, members->size), j = oa_other(run, members->size, i);
    const oa_vec *best = oa_row(members, oa_best(members));
    for (size_t b = 0; b < oa_blocks(run); b++)
        point[b] = oa_clamped(
            run, b, best[b] + oa_abs(oa_row(members, i)[b] - oa_row(members, j)[b]) * (2 * c - 1));
}

static void codeq(oa_run *run)
{
    const oa_population *members = oa_population_random(run, oa_whole(run, "pop"));
    const oa_population *trial = oa_population_new(run, 1);
    const double p = 0.5 * oa_uniform(run);
    double c = oa_uniform(run);

    while (oa_iterate(run)) {
        sweep(run, members, trial);
        const size_t worst = oa_worst(members);
        c = oa_next_chaotic(run, c, p);
        if (oa_uniform(run) < 0.5)
            oppose(run, oa_row(trial, 0), oa_row(members, worst));
        else
            search_near_best(run, oa_row(trial, 0), members, c);
        oa_evaluate(run, trial);
        oa_take_better(run, members, worst, trial, 0);
    }
}

static const oa_param params[] = {OA_POP(50, 3), {0}};

OA_ALGORITHM(codeq) = {
    .id = "codeq",
    .title = "CODEQ",
    .source = "M. Omran, \"CODEQ: An Effective Metaheuristic for Continuous Global Optimisation\", "
              "2010, as the PSO-GA report outlines it",
    .notes = "One step length for each trial is assumed. On a symmetric box the opposite point is "
             "a shrunken mirror image of the worst member, which pulls the search to the origin.",
    .traits = OA_RECONSTRUCTED,
    .params = params,
    .optimise = codeq,
};
