/* SHADE: differential evolution with a memory of the F and CR that succeeded.
 * Tanabe and Fukunaga (2013). */
#include "algorithms/operators/shade.h"
#include "algorithms/evidence.h"

static void shade(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    oa_shade s = oa_shade_random(run, size, (oa_shade_rules){run->dim, {0.5, 0.5}, 2});

    while (oa_iterate(run))
        oa_shade_generation(run, &s, size, 0.1);
}

static const oa_param params[] = {OA_POP(100, OA_SHADE_LEAST), {0}};

OA_ALGORITHM(shade) = {
    .id = "shade",
    .title = "SHADE",
    .source = "R. Tanabe and A. Fukunaga, \"Success-History Based Parameter Adaptation for "
              "Differential Evolution\", 2013",
    .notes = "This is version 1.1.1 of the authors' program: a slot of memory for each variable, p "
             "= 0.1, an archive of two populations, and Lehmer means of both F and CR. The paper "
             "has 100 slots, a random p, an archive of one population and the plain mean of CR.",
    .traits = OA_HELD_TO_CODE,
    .params = params,
    .optimise = shade,
};
