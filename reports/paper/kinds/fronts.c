/* The algorithms' fronts: a figure for each problem. */
#include "reports/study/fronts.h"
#include "reports/paper/kind.h"

static bool check(const oa_context *context, oa_error *error)
{
    bool best = false;
    return oa_check_objectives(context, 0, error) &&
           oa_item_choice(context->item, "run", "median", "best", &best, error);
}

static bool add(const oa_context *context, oa_error *error)
{
    const bool best = oa_same(oa_item_text(context->item, "run", ""), "best");
    for (size_t p = 0; p < context->problems.count; p++) {
        size_t count;
        oa_cell *cells = oa_item_cells_on(context, context->problems.items[p], &count);
        const oa_problem *problem = oa_built_in_problem(context->arena, cells);

        /* A paper's own indicator need not tell good fronts from bad. */
        for (size_t a = 0; problem && a < count; a++)
            if (cells[a].protocol.indicator != oa_usual_indicator(problem) &&
                !oa_remeasure(context->arena, context->store, &cells[a],
                              oa_usual_indicator(problem), error))
                return false;
        if (!oa_add_front_figure(context->document, oa_item_id_on(context, cells->problem),
                                 context->caption, context->store, cells, count, best, error))
            return false;
    }
    return true;
}

OA_KIND(fronts) = {"fronts", "run", .check = check, .add = add};
