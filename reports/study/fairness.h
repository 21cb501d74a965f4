/* What a verdict rests on that its numbers do not show. Each is a paragraph, or NULL. */
#ifndef OA_FAIRNESS_H
#define OA_FAIRNESS_H

#include "harness/store/results.h"

/* Which results were imported, and whether their budgets are those of the others. */
const char *oa_imported_text(oa_arena *arena, const oa_study *study);

/* Computed runs whose budgets differ on a problem, or whose equal iterations cost unequal
 * evaluations. */
const char *oa_unequal_budget_text(oa_arena *arena, const oa_study *study);

/* On which problems a front counts by its lowest first objective alone. */
const char *oa_first_objective_text(oa_arena *arena, const oa_study *study);

#endif
