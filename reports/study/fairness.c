/* Imported results and their budgets, and fronts that are judged by one objective. */
#include "reports/study/fairness.h"

#include "reports/study/conclusion.h"

static bool has_results(const oa_cell *cell)
{
    return cell->run_count > 0 || cell->summary;
}

/* Another cell on the same problem whose budget is known and different; or NULL. */
static const oa_cell *unequal_partner(const oa_study *study, size_t position, bool *unknown)
{
    const size_t k = study->algorithms.count;
    const oa_cell *cell = &study->cells[position], *first = cell - position % k;
    for (const oa_cell *other = first; other < first + k; other++) {
        const uint64_t own = cell->protocol.budget.evals, its = other->protocol.budget.evals;
        if (other == cell || !has_results(other))
            continue;
        *unknown |= own == 0 || its == 0;
        if (own > 0 && its > 0 && own != its)
            return other;
    }
    return NULL;
}

const char *oa_imported_text(oa_arena *arena, const oa_study *study)
{
    oa_strings names = {0}, unequal = {0};
    const oa_cell *example = NULL, *partner = NULL;
    bool unknown = study->algorithms.count == 1;
    for (size_t i = 0; i < oa_cell_count(study); i++) {
        const oa_cell *cell = &study->cells[i];
        if (!oa_is_imported(cell))
            continue;
        oa_strings_add_once(arena, &names, cell->algorithm);
        const oa_cell *other = has_results(cell) ? unequal_partner(study, i, &unknown) : NULL;
        if (other)
            oa_strings_add_once(arena, &unequal, cell->problem);
        if (other && !example) {
            example = cell;
            partner = other;
        }
    }
    if (names.count == 0)
        return NULL;
    oa_text text = oa_text_new(arena);
    if (example && partner)
        oa_text_add(
            &text,
            "The budgets differ, so the comparison is not fair: on %s, %s had %s and %s had %s%s. ",
            example->problem, example->algorithm, oa_budget_text(arena, example->protocol.budget),
            partner->algorithm, oa_budget_text(arena, partner->protocol.budget),
            unequal.count > 1
                ? oa_format(arena, "; they differ on %zu problems in all", unequal.count)
                : "");
    oa_text_add(&text,
                "The results of %s were imported, not computed here. Their %sformulas cannot be "
                "checked, so the comparison is only as fair as their source.",
                oa_listed(arena, names), unknown ? "budgets and " : "");
    return text.chars;
}

const char *oa_first_objective_text(oa_arena *arena, const oa_study *study)
{
    oa_strings problems = {0};
    for (size_t p = 0; p < study->problems.count; p++) {
        const oa_cell *cell = oa_cell_at(study, 0, p);
        if (cell->objectives > 1 && cell->protocol.indicator == OA_FIRST)
            oa_strings_add_once(arena, &problems, cell->problem);
    }
    return problems.count == 0
               ? NULL
               : oa_format(arena,
                           "On %s a front counts only by the lowest first objective, so this says "
                           "nothing of the other objectives. For the "
                           "hypervolume the problem needs a reference point: set its .reference in "
                           "C, or send a \"reference\" line from a program.",
                           oa_listed(arena, problems));
}
