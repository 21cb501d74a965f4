/* Multi-objective Golden Eagle Optimizer. Mohammadi-Balani et al. (2021), Algorithm 2. */
#include "algorithms/evidence.h"
#include "algorithms/operators/dominance.h"
#include "algorithms/operators/eagle.h"
#include "engine/sources.h"

/* The program's rule: a member leaves only for a point that is better in every objective, and such
 * a point enters unchecked. Any other must be better than each member in some objective. */
static bool admits_strictly(oa_run *run, oa_archive *archive, const oa_population *eagles, size_t i)
{
    const size_t size = archive->members.size;
    for (size_t k = size, left = oa_most_evicted(archive, eagles, i, true); left > 0 && k-- > 0;)
        if (oa_beats_everywhere(eagles, i, &archive->members, k)) {
            oa_archive_remove(run, archive, k);
            left--;
        }
    return archive->members.size < size || !oa_is_refused(archive, eagles, i, false);
}

/* A newcomer to a full archive replaces a member, the crowded ones being likelier. */
static void offer(oa_run *run, oa_archive *archive, size_t limit, double *weights,
                  const oa_population *eagles, bool strictly)
{
    for (size_t i = 0; i < eagles->size; i++) {
        if (!(strictly ? admits_strictly : oa_archive_admits)(run, archive, eagles, i))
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

/* With copies of random members, up to three. A new archive has room for them. */
static void pad(oa_run *run, oa_archive *archive, size_t limit)
{
    const size_t size = archive->members.size;
    while (archive->members.size < 3 && archive->members.size < limit)
        oa_archive_add(run, archive, &archive->members, oa_below(run, size));
}

static void mogeo(oa_run *run)
{
    const size_t limit = oa_whole(run, "archive");
    oa_archive *archive = oa_archive_new(run);
    double *weights = oa_alloc(run, limit, sizeof *weights);
    const bool as_code = oa_as_code(run);
    oa_eagle eagle = oa_eagle_new(run);

    oa_answer_with(run, &archive->members);
    const oa_population *eagles = oa_population_random(run, oa_whole(run, "pop"));
    offer(run, archive, limit, weights, eagles, false);
    while (oa_iterate(run)) {
        if (as_code)
            pad(run, archive, limit);
        oa_eagle_schedule(run, &eagle);
        oa_archive_crowding(archive, false, weights);
        for (size_t i = 0; i < eagles->size; i++)
            oa_swoop(run, &eagle, oa_row(eagles, i),
                     oa_row(&archive->members, oa_roulette(run, weights, archive->members.size)));
        oa_evaluate(run, eagles);
        offer(run, archive, limit, weights, eagles, as_code);
    }
}

static const oa_param params[] = {
    OA_POP(200, 2),
    OA_WHOLE("archive", 100, 2, OA_MOST_MEMBERS, "most designs in the archive"),
    OA_EAGLE_PARAMS,
    OA_AS_PARAM,
    {0},
};

OA_ALGORITHM(mogeo) = {
    .id = "mogeo",
    .title = "Multi-objective Golden Eagle Optimizer",
    .source = OA_GEO_2021,
    .notes =
        "Prey is drawn in proportion to its crowding distance, as in Algorithm 2. A newcomer "
        "removes the members that it dominates, which the authors' program does and the algorithm "
        "omits.\n"
        "With as=code, as in that program, a member leaves only when beaten in every objective, "
        "and an archive of one or two is padded with copies. A design with an objective of exactly "
        "0 then stays however bad it is otherwise, which makes the IGD on DTLZ1 far worse.",
    .traits = OA_MULTI_OBJECTIVE,
    .params = params,
    .optimise = mogeo,
};
