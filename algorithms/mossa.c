/* Multi-objective salp swarm algorithm. Mirjalili et al. (2017). */
#include "algorithms/operators/grid.h"
#include "algorithms/operators/salps.h"

static void mossa(oa_run *run)
{
    oa_grid grid = oa_grid_new(run, oa_whole(run, "pop"));
    const oa_population *salps = oa_population_random(run, oa_whole(run, "pop"));

    oa_grid_offer(run, &grid, salps);
    while (oa_iterate(run)) {
        oa_move_chain(run, salps, salps->size / 2, oa_grid_leader(run, &grid));
        oa_evaluate(run, salps);
        oa_grid_offer(run, &grid, salps);
    }
}

static const oa_param params[] = {OA_POP(100, 2), OA_GRID_PARAMS, {0}};

OA_ALGORITHM(mossa) = {
    .id = "mossa",
    .title = "Multi-objective salp swarm algorithm",
    .source = OA_SALP_SOURCE,
    .notes = "Reconstructed from the settings in the Golden Eagle paper's Table 8: half of the "
             "chain leads, and the archive lies on a grid, as in mopso. The original counts each "
             "member's neighbours instead. The food is drawn once in each iteration.",
    .traits = OA_MULTI_OBJECTIVE | OA_RECONSTRUCTED,
    .params = params,
    .optimise = mossa,
};
