/* Golden Eagle Optimizer. Mohammadi-Balani et al. (2021), Algorithm 1. */
#include "algorithms/evidence.h"
#include "algorithms/operators/eagle.h"
#include "engine/sources.h"

static void geo(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    const oa_population *eagles = oa_population_random(run, size);
    const oa_population *memories = oa_population_copy(run, eagles);
    size_t *prey = oa_order_new(run, size);
    oa_eagle eagle = oa_eagle_new(run);

    while (oa_iterate(run)) {
        oa_eagle_schedule(run, &eagle);
        oa_permute(run, prey, size);
        for (size_t i = 0; i < size; i++)
            oa_swoop(run, &eagle, oa_row(eagles, i), oa_row(memories, prey[i]));
        oa_evaluate(run, eagles);
        oa_keep_better(run, memories, eagles);
    }
}

static const oa_param params[] = {OA_POP(50, 2), OA_EAGLE_PARAMS, {0}};

OA_ALGORITHM(geo) = {
    .id = "geo",
    .title = "Golden Eagle Optimizer",
    .source = OA_GEO_2021,
    .notes = "The default is the step of the authors' code, from which the paper's results come. "
             "As printed, no step is longer than about 2.5 whatever the box, the random factors "
             "are vectors, and the cruise vector is not perpendicular to the attack.\n"
             "In both forms eagles are clamped to the box, and memories are updated after all have "
             "moved.",
    .traits = OA_HELD_TO_CODE,
    .params = params,
    .optimise = geo,
};
