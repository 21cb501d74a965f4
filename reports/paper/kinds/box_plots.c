/* The spread of the final results: a figure for each problem. */
#include "reports/paper/kind.h"
#include "reports/study/study_figures.h"

static bool add(const oa_context *context, oa_error *error)
{
    (void)error;
    for (size_t p = 0; p < context->problems.count; p++) {
        size_t count;
        const oa_cell *cells = oa_item_cells_on(context, context->problems.items[p], &count);
        oa_add_box_figure(context->document, oa_item_id_on(context, cells->problem),
                          context->caption, cells, count);
    }
    return true;
}

OA_KIND(box_plots) = {"box-plots", "", .add = add};
