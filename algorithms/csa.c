/* Crow search. Askarzadeh (2016). */
#include "algorithms/evidence.h"

/* A flight that would leave the box is clamped, or with `discards` not made. */
OA_INLINE void follow(const oa_run *run, oa_vec *x, const oa_vec *target, double share,
                      bool discards)
{
    oa_mask outside = {0};
    for (size_t b = 0; discards && b < oa_blocks(run); b++) {
        const oa_vec moved = x[b] + share * (target[b] - x[b]);
        outside |= (moved != oa_clamped(run, b, moved)) & oa_used(run, b);
    }
    if (discards && oa_any(outside))
        return;
    for (size_t b = 0; b < oa_blocks(run); b++)
        x[b] = oa_clamped(run, b, x[b] + share * (target[b] - x[b]));
}

static void csa(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    const double flight = oa_real(run, "flight"), awareness = oa_real(run, "awareness");
    const oa_population *crows = oa_population_random(run, size);
    const oa_population *hiding_places = oa_population_copy(run, crows);
    const bool as_code = oa_as_code(run);

    while (oa_iterate(run)) {
        for (size_t i = 0; i < size; i++) {
            oa_vec *x = oa_row(crows, i);
            if (oa_uniform(run) < awareness) { /* the followed crow notices, and misleads */
                oa_scatter(run, x);
                continue;
            }
            const oa_vec *target = oa_row(hiding_places, oa_below(run, size));
            follow(run, x, target, flight * oa_uniform(run), as_code);
        }
        oa_evaluate(run, crows);
        oa_keep_better(run, hiding_places, crows);
    }
}

static const oa_param params[] = {
    OA_POP(50, 2),
    OA_REAL("flight", 2, 0, 10, "flight length"),
    OA_REAL("awareness", 0.1, 0, 1, "probability that a crow notices that it is followed"),
    OA_ADDED_CHOICE("as", "clamped|code", "clamp a flight that leaves the box, or discard it"),
    {0},
};

OA_ALGORITHM(csa) = {
    .id = "csa",
    .title = "Crow search algorithm",
    .source = "A. Askarzadeh, \"A Novel Metaheuristic Method for Solving Constrained Engineering "
              "Optimization Problems: Crow Search Algorithm\", 2016",
    .notes = "A flight that leaves the box is clamped, which fits the results in the Golden Eagle "
             "paper. With as=code the crow stays where it is and the evaluation is spent, as in "
             "the author's program; that is weaker on Schwefel's function.",
    .traits = OA_RECONSTRUCTED,
    .params = params,
    .optimise = csa,
};
