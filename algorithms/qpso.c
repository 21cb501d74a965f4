/* Quantum-behaved particle swarm optimisation. Sun, Xu and Feng (2004). */
#include "algorithms/operators/swarm.h"

/* x = phi own + (1 - phi) leader +- alpha |mean - x| ln(1/u) */
static void jump(oa_run *run, const oa_swarm *swarm, size_t i, const oa_vec *mean, double alpha)
{
    oa_vec *x = oa_row(swarm->positions, i);
    const oa_vec *own = oa_row(swarm->bests, i), *leader = oa_row(swarm->bests, swarm->leader);
    const oa_vec *phi = oa_uniform_row(run), *u = oa_uniform_row(run), *side = oa_uniform_row(run);

    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec reach = alpha * oa_abs(mean[b] - x[b]) * oa_log(u[b]);
        x[b] = oa_clamped(run, b,
                          phi[b] * own[b] + (1 - phi[b]) * leader[b] +
                              oa_times_sign(reach, side[b] - 0.5));
    }
}

static void qpso(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    const double first = oa_real(run, "alpha"), last = oa_real(run, "alpha-end");
    oa_swarm swarm = oa_swarm_random(run, size);
    oa_vec *mean = oa_row_new(run);

    while (oa_iterate(run)) {
        const double alpha = first + (last - first) * oa_progress(run);
        oa_centroid(run, swarm.bests, mean);
        for (size_t i = 0; i < size; i++) {
            jump(run, &swarm, i, mean, alpha);
            oa_evaluate_member(run, swarm.positions, i);
            oa_remember(run, &swarm, i);
        }
    }
}

static const oa_param params[] = {
    OA_POP(30, 2),
    OA_REAL("alpha", 1, 0, 10, "contraction coefficient at the start"),
    OA_REAL("alpha-end", 0.5, 0, 10, "the same at the end of the budget"),
    {0},
};

OA_ALGORITHM(qpso) = {
    .id = "qpso",
    .title = "Quantum-behaved PSO",
    .source = "J. Sun, W. Xu and B. Feng, \"A Global Search Strategy of Quantum-Behaved Particle "
              "Swarm Optimization\", 2004, as the PSO-GA report outlines it",
    .notes = "Random factors are drawn for each coordinate, and bests are updated after each "
             "evaluation. The swarm's size is assumed.",
    .traits = OA_RECONSTRUCTED,
    .params = params,
    .optimise = qpso,
};
