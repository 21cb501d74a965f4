/* Which tables and figures are asked for, and the runs that they need. */
#ifndef OA_SELECTION_H
#define OA_SELECTION_H

#include "harness/study/plan.h"
#include "reports/paper/kind.h"

typedef struct {
    oa_paper paper;
    bool *chosen; /* for each item */
} oa_choice;

typedef struct {
    oa_choice *papers;
    size_t count;
} oa_selection;

/* `names` are like "rao" and "rao/table-1"; none stands for every paper. A whole paper's long items
 * come only with `all`. */
bool oa_select_items(oa_arena *arena, oa_strings names, bool all, oa_selection *selection,
                     oa_error *error);

/* Plans just the cells that the items show, and notes the selection in the facts "items" and
 * "quick". */
bool oa_plan_selection(oa_arena *arena, const oa_selection *selection, bool quick,
                       const oa_settings *overrides, oa_plan *plan, oa_error *error);

/* The item's part of `results`, checked by its kind. */
bool oa_item_context(oa_arena *arena, const oa_paper *paper, const oa_item *item,
                     const oa_results *results, oa_context *context, oa_error *error);

#endif
