/* L-SHADE: SHADE with a shrinking population. Tanabe and Fukunaga (2014). */
#include "algorithms/evidence.h"
#include "algorithms/operators/shade.h"

static void l_shade(oa_run *run)
{
    const size_t first = oa_first_size(run, 18 * (double)run->dim);
    oa_shade s = oa_shade_random(
        run, first,
        (oa_shade_rules){oa_whole(run, "history"), {0.5, 0.5}, oa_real(run, "archive")});

    while (oa_iterate(run))
        oa_shade_generation(run, &s, (size_t)round(oa_shrunk_size(run, first)), 0.11);
}

static const oa_param params[] = {
    OA_FIRST_POP("18 for each variable"),
    OA_WHOLE("history", 5, 1, 10000, "slots in the memory of F and CR"),
    OA_REAL("archive", 1.4, 0.25, 10, "capacity of the archive, in populations"),
    {0},
};

OA_ALGORITHM(l_shade) = {
    .id = "l-shade",
    .title = "L-SHADE",
    .source = "R. Tanabe and A. Fukunaga, \"Improving the Search Performance of SHADE Using Linear "
              "Population Size Reduction\", 2014",
    .notes = "This follows version 1.0.1 of the authors' program, with p = 0.11. The paper has "
             "history=6:archive=2.6, and a slot whose CR has fallen to 0 stays so there; in the "
             "program the next success revives it.\n"
             "The population shrinks to 4 over the budget, so the budget shapes the whole run; it "
             "was tuned for 10,000 evaluations for each variable.",
    .revision = 1,
    .traits = OA_HELD_TO_CODE,
    .params = params,
    .optimise = l_shade,
};
