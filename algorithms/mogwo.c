/* Multi-objective grey wolf optimiser. Mirjalili, Saremi, Mirjalili and Coelho (2016). */
#include "algorithms/operators/grid.h"
#include "algorithms/operators/pack.h"

/* They differ, if the archive has enough members. */
static void draw_leaders(oa_run *run, const oa_grid *grid, const oa_vec *leaders[OA_LEADERS])
{
    for (size_t k = 0; k < OA_LEADERS; k++) {
        bool repeated;
        do {
            leaders[k] = oa_grid_leader(run, grid);
            repeated = false;
            for (size_t earlier = 0; earlier < k; earlier++)
                repeated |= leaders[earlier] == leaders[k];
        } while (repeated && grid->archive->members.size > k);
    }
}

static void mogwo(oa_run *run)
{
    oa_grid grid = oa_grid_new(run, oa_whole(run, "pop"));
    const oa_population *wolves = oa_population_random(run, oa_whole(run, "pop"));

    oa_grid_offer(run, &grid, wolves);
    while (oa_iterate(run)) {
        const double a = 2 * (1 - oa_progress(run));
        for (size_t i = 0; i < wolves->size; i++) {
            const oa_vec *leaders[OA_LEADERS];
            draw_leaders(run, &grid, leaders);
            oa_hunt(run, oa_row(wolves, i), leaders, a);
        }
        oa_evaluate(run, wolves);
        oa_grid_offer(run, &grid, wolves);
    }
}

static const oa_param params[] = {OA_POP(100, 2), OA_GRID_PARAMS, {0}};

OA_ALGORITHM(mogwo) = {
    .id = "mogwo",
    .title = "Multi-objective grey wolf optimiser",
    .source = "S. Mirjalili, S. Saremi, S. M. Mirjalili and L. dos S. Coelho, \"Multi-Objective "
              "Grey Wolf Optimizer: A Novel Algorithm for Multi-Criterion Optimization\", 2016",
    .notes = "Reconstructed without the paper: the move of gwo, towards three leaders that each "
             "wolf draws from the archive of mopso.",
    .traits = OA_MULTI_OBJECTIVE | OA_RECONSTRUCTED,
    .params = params,
    .optimise = mogwo,
};
