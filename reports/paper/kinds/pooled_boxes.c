/* Each objective over all designs in the runs' fronts: a figure for each problem. */
#include "reports/paper/kind.h"
#include "reports/paper/statistic.h"
#include "reports/plot/plots.h"
#include "reports/study/fronts.h"

static bool add(const oa_context *context, oa_error *error)
{
    oa_arena *arena = context->arena;
    for (size_t p = 0; p < context->problems.count; p++) {
        size_t count;
        oa_cell *cells = oa_item_cells_on(context, context->problems.items[p], &count);
        const oa_problem *problem = oa_built_in_problem(arena, cells);
        oa_box *boxes = OA_NEW(arena, oa_box, count);
        if (!oa_load_arrays(context, cells, count, error))
            return false;

        oa_figure *figure = oa_add_figure(
            context->document, oa_item_id_on(context, cells->problem),
            oa_format(arena, "%s All designs in the fronts on %s, and how many they are.",
                      context->caption, cells->problem));
        oa_figure_divide(figure, OA_FIGURE_WIDTH, 2 * (50 + 20 * (double)count));
        for (size_t m = 0; m < 2; m++) {
            for (size_t a = 0; a < count; a++) {
                boxes[a].name = cells[a].algorithm;
                boxes[a].values = oa_pool_fronts(arena, &cells[a], m, &boxes[a].count);
                boxes[a].remark = oa_count_text(arena, boxes[a].count);
            }
            const char *label = problem ? oa_objective_name(arena, problem, m) : m ? "f2" : "f1";
            oa_figure_panel(figure, 1, 2, m);
            oa_draw_boxes(figure, &(oa_box_plot){NULL, {label}, boxes, count});
        }
    }
    return true;
}

OA_KIND(pooled_boxes) = {"pooled-boxes", "", .check = oa_check_two_objectives, .add = add};
