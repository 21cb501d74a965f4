/* Rao-1, Rao-2, Rao-3 and their self-adaptive multi-population forms. Equations and steps are
 * those of Rao and Pawar (2020). */
#include "engine/sources.h"
#include "optarena.h"

/* What one trial is made from. `fitter` and `other` are the candidate and a random partner. */
typedef struct {
    const oa_vec *x, *best, *worst, *fitter, *other;
} parents;

typedef void step_rule(oa_run *run, oa_vec *trial, parents p);

/* Eq. 1 */
static inline void step_1(oa_run *run, oa_vec *trial, parents p)
{
    const oa_vec *r1 = oa_uniform_row(run);
    for (size_t b = 0; b < oa_blocks(run); b++)
        trial[b] = oa_clamped(run, b, p.x[b] + r1[b] * (p.best[b] - p.worst[b]));
}

/* Eq. 2 */
static inline void step_2(oa_run *run, oa_vec *trial, parents p)
{
    const oa_vec *r1 = oa_uniform_row(run), *r2 = oa_uniform_row(run);
    for (size_t b = 0; b < oa_blocks(run); b++)
        trial[b] = oa_clamped(run, b,
                              p.x[b] + r1[b] * (p.best[b] - p.worst[b]) +
                                  r2[b] * (oa_abs(p.fitter[b]) - oa_abs(p.other[b])));
}

/* Eq. 3 */
static inline void step_3(oa_run *run, oa_vec *trial, parents p)
{
    const oa_vec *r1 = oa_uniform_row(run), *r2 = oa_uniform_row(run);
    for (size_t b = 0; b < oa_blocks(run); b++)
        trial[b] = oa_clamped(run, b,
                              p.x[b] + r1[b] * (p.best[b] - oa_abs(p.worst[b])) +
                                  r2[b] * (oa_abs(p.fitter[b]) - p.other[b]));
}

/* Some members, by number, with the best and the worst of them. */
typedef struct {
    const size_t *numbers;
    size_t size, best, worst;
} group;

static inline void propose(oa_run *run, step_rule *step, const oa_population *members,
                           const oa_population *trials, group g)
{
    for (size_t k = 0; k < g.size; k++) {
        const size_t i = g.numbers[k], partner = g.numbers[oa_other(run, g.size, k)];
        const size_t fitter = oa_better(members->scores[i], members->scores[partner]) ? i : partner;
        step(run, oa_row(trials, i),
             (parents){oa_row(members, i), oa_row(members, g.best), oa_row(members, g.worst),
                       oa_row(members, fitter), oa_row(members, i + partner - fitter)});
    }
}

OA_INLINE void plain(oa_run *run, step_rule *step)
{
    const size_t size = oa_whole(run, "pop");
    oa_population *members = oa_population_random(run, size);
    oa_population *trials = oa_population_new(run, size);
    const size_t *everyone = oa_order_new(run, size);

    while (oa_iterate(run)) {
        propose(run, step, members, trials,
                (group){everyone, size, oa_best(members), oa_worst(members)});
        oa_evaluate(run, trials);
        oa_keep_better(run, members, trials);
    }
}

/* Step 6 (ii). Equal points have equal scores, so they are neighbours in `order`. */
static void redraw_duplicates(oa_run *run, const oa_population *members, size_t *order)
{
    bool redrawn = false;
    for (size_t k = members->size - 1, first = k; k > 0; k--) {
        const oa_vec *x = oa_row(members, order[k]);
        for (first = first < k ? first : k; first > 0; first--) /* the first with its score */
            if (oa_better(members->scores[order[first - 1]], members->scores[order[k]]))
                break;
        for (size_t m = first; m < k; m++) {
            const oa_vec *other = oa_row(members, order[m]);
            if (oa_coords(other)[0] == oa_coords(x)[0] && oa_rows_equal(run, other, x)) {
                oa_scatter(run, oa_row(members, order[k]));
                oa_evaluate_member(run, members, order[k]);
                redrawn = true;
                break;
            }
        }
    }
    if (redrawn)
        oa_rank(run, members, order);
}

OA_INLINE void self_adaptive(oa_run *run, step_rule *step)
{
    const size_t size = oa_whole(run, "pop"), least_size = oa_whole(run, "group");
    const size_t most_groups = size > least_size ? size / least_size : 1;
    oa_population *members = oa_population_random(run, size);
    oa_population *trials = oa_population_new(run, size);
    size_t *order = oa_order_new(run, size), groups = most_groups > 1 ? 2 : 1;

    oa_rank(run, members, order);
    while (oa_iterate(run)) {
        const oa_score before = members->scores[order[0]];
        for (size_t s = 0; s < groups; s++) { /* steps 3 and 4 */
            const size_t first = s * size / groups, end = (s + 1) * size / groups;
            propose(run, step, members, trials,
                    (group){order + first, end - first, order[first], order[end - 1]});
        }
        oa_evaluate(run, trials);
        oa_keep_better(run, members, trials);

        oa_rank(run, members, order); /* step 5 */
        if (oa_better(members->scores[order[0]], before))
            groups += groups < most_groups;
        else
            groups -= groups > 1;
        redraw_duplicates(run, members, order);
    }
}

static void rao_1(oa_run *run)
{
    plain(run, step_1);
}

static void rao_2(oa_run *run)
{
    plain(run, step_2);
}

static void rao_3(oa_run *run)
{
    plain(run, step_3);
}

static void samp_rao_1(oa_run *run)
{
    self_adaptive(run, step_1);
}

static void samp_rao_2(oa_run *run)
{
    self_adaptive(run, step_2);
}

static void samp_rao_3(oa_run *run)
{
    self_adaptive(run, step_3);
}

static const oa_param plain_params[] = {OA_POP(20, 2), {0}};
static const oa_param samp_params[] = {
    OA_POP(20, 2),
    OA_WHOLE("group", 5, 2, OA_MOST_MEMBERS, "fewest members in a sub-population"),
    {0},
};

static const char source[] = OA_RAO_2020;
static const char plain_notes[] =
    "Random factors are drawn for each coordinate, generations are synchronous, and trials are "
    "clamped to the box. The paper gives no population size for its test functions; 20 is "
    "inferred from its evaluation counts.\n"
    "The absolute values in Rao-2 and Rao-3 tie them to the origin, and make the two the same "
    "algorithm on a box without negative values.";
static const char samp_notes[] =
    "The paper does not say how groups are cut or how many there may be. Inferred from its tables: "
    "groups are consecutive slices of the ranked population, and each has at least five members. "
    "Redrawn duplicates count as evaluations.";

OA_ALGORITHM(rao_1) = {
    .id = "rao-1",
    .title = "Rao-1",
    .source = source,
    .notes = plain_notes,
    .params = plain_params,
    .optimise = rao_1,
};
OA_ALGORITHM(rao_2) = {
    .id = "rao-2",
    .title = "Rao-2",
    .source = source,
    .notes = plain_notes,
    .params = plain_params,
    .optimise = rao_2,
};
OA_ALGORITHM(rao_3) = {
    .id = "rao-3",
    .title = "Rao-3",
    .source = source,
    .notes = plain_notes,
    .params = plain_params,
    .optimise = rao_3,
};
OA_ALGORITHM(samp_rao_1) = {
    .id = "samp-rao-1",
    .title = "Self-adaptive multi-population Rao-1",
    .source = source,
    .notes = samp_notes,
    .traits = OA_RECONSTRUCTED,
    .params = samp_params,
    .optimise = samp_rao_1,
};
OA_ALGORITHM(samp_rao_2) = {
    .id = "samp-rao-2",
    .title = "Self-adaptive multi-population Rao-2",
    .source = source,
    .notes = samp_notes,
    .traits = OA_RECONSTRUCTED,
    .params = samp_params,
    .optimise = samp_rao_2,
};
OA_ALGORITHM(samp_rao_3) = {
    .id = "samp-rao-3",
    .title = "Self-adaptive multi-population Rao-3",
    .source = source,
    .notes = samp_notes,
    .traits = OA_RECONSTRUCTED,
    .params = samp_params,
    .optimise = samp_rao_3,
};
