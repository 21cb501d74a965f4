/* Dynamic-objective particle swarm with restricted velocity. Lu and Chen (2006). */
#include "algorithms/operators/swarm.h"

/* A coordinate that leaves the box lands between the swarm's mean and the wall that it crossed. */
static void move(oa_run *run, const oa_swarm *swarm, size_t i, double omega, const oa_vec *mean)
{
    const oa_vec *own = oa_row(swarm->bests, i), *leader = oa_row(swarm->bests, swarm->leader);
    const oa_vec *r = oa_uniform_row(run), *u = oa_uniform_row(run);
    oa_vec *x = oa_row(swarm->positions, i);

    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec moved = x[b] + omega * (leader[b] - own[b]) + r[b] * (own[b] - x[b]) +
                             (1 - r[b]) * (leader[b] - x[b]);
        const oa_vec wall = oa_clamped(run, b, moved);
        x[b] =
            oa_select(moved == wall, moved, oa_clamped(run, b, mean[b] + u[b] * (wall - mean[b])));
    }
}

static void dopso(oa_run *run)
{
    const double omega = oa_real(run, "omega");
    oa_swarm swarm = oa_swarm_random(run, oa_whole(run, "pop"));
    oa_vec *mean = oa_row_new(run);

    while (oa_iterate(run)) {
        oa_centroid(run, swarm.positions, mean);
        for (size_t i = 0; i < swarm.positions->size; i++)
            move(run, &swarm, i, omega, mean);
        oa_evaluate(run, swarm.positions);
        for (size_t i = 0; i < swarm.positions->size; i++)
            oa_remember(run, &swarm, i);
    }
}

static const oa_param params[] = {
    OA_POP(200, 2),
    OA_REAL("omega", 1, 0, 10, "weight of the line from a particle's best to the swarm's"),
    {0},
};

OA_ALGORITHM(dopso) = {
    .id = "dopso",
    .title = "Dynamic-objective particle swarm",
    .source = "H. Lu and W. Chen, \"Dynamic-Objective Particle Swarm Optimization for Constrained "
              "Optimization Problems\", 2006",
    .notes = "Reconstructed from the abstract and from memory of the move, without the paper.\n"
             "A particle minimises its violation until that is 0 and only then the objective, "
             "which is what the feasibility rules do. The original saves the objective at "
             "infeasible points; here it is evaluated and counted.",
    .traits = OA_RECONSTRUCTED,
    .params = params,
    .optimise = dopso,
};
