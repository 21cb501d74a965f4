/* Sine cosine algorithm. Mirjalili (2016). */
#include "algorithms/evidence.h"

static void sca(oa_run *run)
{
    const oa_population *members = oa_population_random(run, oa_whole(run, "pop"));
    const oa_population *best = oa_population_new(run, 1);
    const oa_vec *destination = oa_row(best, 0);

    oa_copy_member(run, best, 0, members, oa_best(members));
    while (oa_iterate(run)) {
        const double a = 2 * (1 - oa_progress(run));
        for (size_t i = 0; i < members->size; i++) {
            const oa_vec *angle = oa_uniform_row(run), *r = oa_uniform_row(run);
            oa_vec *x = oa_row(members, i);
            for (size_t b = 0; b < oa_blocks(run); b++)
                x[b] = oa_clamped(run, b,
                                  x[b] + a * oa_cos_2pi(angle[b]) *
                                             oa_abs(2 * r[b] * destination[b] - x[b]));
        }
        oa_evaluate(run, members);
        oa_take_better(run, best, 0, members, oa_best(members));
    }
}

static const oa_param params[] = {OA_POP(30, 1), {0}};

OA_ALGORITHM(sca) = {
    .id = "sca",
    .title = "Sine cosine algorithm",
    .source =
        "S. Mirjalili, \"SCA: A Sine Cosine Algorithm for Solving Optimization Problems\", 2016",
    .notes = "The sine and the cosine of a uniform angle have one distribution, so only the cosine "
             "is taken. Moves are clamped and always kept.\n"
             "Steps scale with the best point's distance from the origin, which favours problems "
             "whose optimum lies there.",
    .traits = OA_HELD_TO_CODE,
    .params = params,
    .optimise = sca,
};
