/* Multi-objective particle swarm. Coello Coello, Pulido and Lechuga (2004). */
#include "algorithms/operators/grid.h"
#include "algorithms/operators/swarm.h"

/* A wall reverses the velocity into it. */
static void fly(oa_run *run, const oa_swarm *swarm, size_t i, const oa_vec *leader,
                oa_flight flight)
{
    const oa_vec *x = oa_row(swarm->positions, i);
    oa_vec *v = oa_row(swarm->velocities, i);
    oa_fly(run, swarm, i, leader, flight);
    for (size_t b = 0; b < oa_blocks(run); b++)
        v[b] = oa_select((x[b] == run->lower[b]) | (x[b] == run->upper[b]), -v[b], v[b]);
}

/* `share` is both the chance of a mutation and its reach, as a share of the range. */
static void mutate(oa_run *run, oa_vec *row, double share)
{
    if (oa_uniform(run) >= share)
        return;
    const size_t j = oa_below(run, run->dim);
    const oa_variable *range = &run->variables[j];
    const double reach = share * (range->upper - range->lower), x = oa_coords(row)[j];
    const double low = fmax(x - reach, range->lower), high = fmin(x + reach, range->upper);
    oa_coords(row)[j] = fmin(low + oa_uniform(run) * (high - low), high);
}

static void mopso(oa_run *run)
{
    const double rate = oa_real(run, "mutation");
    const oa_flight flight = {oa_real(run, "w"), oa_real(run, "c1"), oa_real(run, "c2"), 1e6, true};
    oa_grid grid = oa_grid_new(run, oa_whole(run, "pop"));
    const oa_swarm swarm = oa_swarm_random(run, oa_whole(run, "pop"));

    oa_grid_offer(run, &grid, swarm.positions);
    while (oa_iterate(run)) {
        const double share = rate > 0 ? oa_pow(1 - oa_progress(run), 5 / rate) : 0;
        for (size_t i = 0; i < swarm.positions->size; i++) {
            fly(run, &swarm, i, oa_grid_leader(run, &grid), flight);
            mutate(run, oa_row(swarm.positions, i), share);
        }
        oa_evaluate(run, swarm.positions);
        oa_grid_offer(run, &grid, swarm.positions);
        for (size_t i = 0; i < swarm.positions->size; i++) {
            const oa_dominance relation = oa_compare(swarm.positions, i, swarm.bests, i);
            if (relation == OA_DOMINATES || (relation != OA_DOMINATED && oa_uniform(run) < 0.5))
                oa_copy_member(run, swarm.bests, i, swarm.positions, i);
        }
    }
}

static const oa_param params[] = {
    OA_POP(100, 2),
    OA_GRID_PARAMS,
    OA_REAL("w", 0.4, 0, 2, "inertia weight"),
    OA_REAL("c1", 1, 0, 10, "pull towards the particle's own best"),
    OA_REAL("c2", 1, 0, 10, "pull towards a leader from the archive"),
    OA_REAL("mutation", 0.5, 0, 100, "mutation fades as (1 - progress)^(5 / this); 0 is none"),
    {0},
};

OA_ALGORITHM(mopso) = {
    .id = "mopso",
    .title = "Multi-objective particle swarm",
    .source = "C. A. Coello Coello, G. T. Pulido and M. S. Lechuga, \"Handling Multiple Objectives "
              "with Particle Swarm Optimization\", 2004",
    .notes = "Reconstructed without the paper. The grid is spanned over the archive afresh in each "
             "iteration. Random factors are drawn for each coordinate, and constraints enter by "
             "constrained domination.",
    .traits = OA_MULTI_OBJECTIVE | OA_RECONSTRUCTED,
    .params = params,
    .optimise = mopso,
};
