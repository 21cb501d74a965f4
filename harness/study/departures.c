/* Where a study departs from the protocol of its suite. */
#include <inttypes.h>

#include "harness/catalogue.h"
#include "harness/study/protocols.h"

static bool has_dim(const oa_suite_protocol *protocol, size_t dim)
{
    const size_t *listed = protocol->dims;
    while (*listed && *listed != dim)
        listed++;
    return *listed != 0;
}

/* The member of the protocol's suite that the cell solves, unchanged but for its size; or NULL. */
static const char *member_of(oa_arena *arena, const oa_suite_protocol *protocol,
                             const oa_cell *cell)
{
    const char *spec = oa_spec_without(arena, cell->problem_spec, "dim");
    for (const oa_suite_member *member = oa_suite_named(protocol->id)->members; member->spec;
         member++)
        if (oa_same(member->spec, spec))
            return oa_member_id(arena, oa_suite_named(protocol->id), member);
    return NULL;
}

/* Of the cells of one algorithm: the first example of each kind of departure, or NULL. */
typedef struct {
    const char *problem, *missing, *dim, *runs, *budget, *rules;
} examples;

static void check_cell(oa_arena *arena, const oa_suite_protocol *protocol, const oa_cell *cell,
                       examples *found)
{
    const oa_protocol *taken = &cell->protocol;
    const oa_budget budget = {.evals = protocol->budget(cell->dim)};

    if (!member_of(arena, protocol, cell))
        found->problem = oa_format(arena, "%s, which is not one of its problems (--problems)",
                                   cell->problem_spec);
    else if ((protocol->dims[1] || oa_spec_value(arena, cell->problem, "dim")) &&
             !has_dim(protocol, cell->dim))
        found->dim = oa_format(arena, "%zu variables, which it does not use (--dims)", cell->dim);
    if (taken->runs != protocol->runs)
        found->runs = oa_format(arena, "%" PRIu64 " run%s instead of %" PRIu64 " (--runs)",
                                taken->runs, taken->runs == 1 ? "" : "s", protocol->runs);
    if (memcmp(&taken->budget, &budget, sizeof budget) != 0)
        found->budget =
            oa_format(arena, "a budget of %s instead of %s at D = %zu (--%s)",
                      oa_budget_text(arena, taken->budget), oa_budget_text(arena, budget),
                      cell->dim, taken->budget.iterations ? "iterations" : "evals");
    if (!oa_is_imported(cell) && protocol->stops && !isnan(cell->best_known) &&
        taken->stop_error != OA_SOLVED_ERROR)
        found->rules = "runs that do not stop at the target (no --protocol)";
}

/* The first of the protocol's problems that the study lacks in a dimension that it has. */
static const char *first_missing(oa_arena *arena, const oa_suite_protocol *protocol,
                                 const oa_study *study)
{
    const oa_strings wanted = oa_protocol_problems(arena, protocol);
    const oa_dims dims = oa_study_dims(arena, study);
    const bool one_size = protocol->dims[1] == 0; /* some of its problems have a fixed size */
    const char **members = OA_NEW(arena, const char *, study->problems.count);

    for (size_t p = 0; p < study->problems.count; p++)
        members[p] = member_of(arena, protocol, oa_cell_at(study, 0, p));
    for (size_t d = 0; d < dims.count; d++)
        for (size_t w = 0; w < wanted.count; w++) {
            bool present = false;
            for (size_t p = 0; !present && p < study->problems.count; p++)
                present = (one_size || oa_cell_at(study, 0, p)->dim == dims.items[d]) &&
                          members[p] && oa_same(members[p], wanted.items[w]);
            if (!present)
                return oa_format(arena, "only some of its problems, without %s (--problems)",
                                 wanted.items[w]);
        }
    return NULL;
}

oa_strings oa_departures(oa_arena *arena, const oa_suite_protocol *protocol, const oa_study *study,
                         size_t algorithm)
{
    study = oa_labelled(study);
    examples found = {.missing = first_missing(arena, protocol, study)};
    oa_strings list = {0};

    for (size_t p = study->problems.count; p-- > 0;)
        check_cell(arena, protocol, oa_cell_at(study, algorithm, p), &found);
    const char *const kinds[] = {found.problem, found.missing, found.dim,
                                 found.runs,    found.budget,  found.rules};
    for (size_t i = 0; i < OA_COUNT(kinds); i++)
        if (kinds[i])
            *OA_APPEND(arena, list.items, list.count) = kinds[i];
    return list;
}

const char *oa_omitted_dims(oa_arena *arena, const oa_suite_protocol *protocol,
                            const oa_study *study)
{
    oa_text omitted = oa_text_new(arena);
    for (const size_t *dim = protocol->dims; *dim; dim++) {
        bool present = false;
        for (size_t p = 0; p < study->problems.count; p++)
            present = present || oa_cell_at(study, 0, p)->dim == *dim;
        if (!present)
            oa_text_add(&omitted, "%s%zu", omitted.length ? ", " : "", *dim);
    }
    return omitted.length ? omitted.chars : NULL;
}
