/* Multi-objective Golden Eagle Optimizer. Mohammadi-Balani et al. (2021), Algorithm 2. */
#include "algorithms/operators/eagle.h"
#include "engine/sources.h"

/* A newcomer to a full archive replaces a member, the crowded ones being likelier. */
static void offer(oa_run *run, oa_archive *archive, size_t limit, double *weights,
                  const oa_population *eagles)
{
    for (size_t i = 0; i < eagles->size; i++) {
        if (!oa_archive_admits(run, archive, eagles, i))
            continue;
        if (archive->members.size == limit) {
            oa_archive_crowding(archive, false, weights);
            for (size_t k = 0; k < limit; k++)
                weights[k] = 1 - weights[k];
            oa_archive_remove(run, archive, oa_roulette(run, weights, limit));
        }
        oa_archive_add(run, archive, eagles, i);
    }
}

static void mogeo(oa_run *run)
{
    const size_t limit = oa_whole(run, "archive");
    oa_archive *archive = oa_archive_new(run);
    double *weights = oa_alloc(run, limit, sizeof *weights);
    oa_eagle eagle = oa_eagle_new(run);

    oa_answer_with(run, &archive->members);
    const oa_population *eagles = oa_population_random(run, oa_whole(run, "pop"));
    offer(run, archive, limit, weights, eagles);
    while (oa_iterate(run)) {
        oa_eagle_schedule(run, &eagle);
        oa_archive_crowding(archive, false, weights);
        for (size_t i = 0; i < eagles->size; i++)
            oa_swoop(run, &eagle, oa_row(eagles, i),
                     oa_row(&archive->members, oa_roulette(run, weights, archive->members.size)));
        oa_evaluate(run, eagles);
        offer(run, archive, limit, weights, eagles);
    }
}

static const oa_param params[] = {
    OA_POP(200, 2),
    OA_WHOLE("archive", 100, 2, OA_MOST_MEMBERS, "most designs in the archive"),
    OA_EAGLE_PARAMS,
    {0},
};

OA_ALGORITHM(mogeo) = {
    .id = "mogeo",
    .title = "Multi-objective Golden Eagle Optimizer",
    .source = OA_GEO_2021,
    .notes = "Prey is drawn in proportion to its crowding distance, as in Algorithm 2. A newcomer "
             "removes the members that it dominates, which the authors' code does and the "
             "algorithm omits. Dominance is Pareto's, where the code asks for a gain in every "
             "objective, and an archive of one or two is not padded with copies.",
    .traits = OA_MULTI_OBJECTIVE,
    .params = params,
    .optimise = mogeo,
};
