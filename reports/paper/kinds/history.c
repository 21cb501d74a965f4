/* The search history of the first run of each cell. */
#include "reports/study/history.h"
#include "reports/paper/kind.h"

static bool add_figure(const oa_context *context, const oa_task *task, const char *id,
                       oa_error *error)
{
    const oa_cell *cell = task->cell;
    const char *caption = oa_format(context->arena, "%s %s on %s (%s).", context->caption,
                                    cell->algorithm, cell->problem, cell->problem_title);
    return oa_add_history_figure(context->document, id, caption, task, 1, error);
}

static bool add(const oa_context *context, oa_error *error)
{
    return oa_add_for_each_task(context, add_figure, error);
}

OA_KIND(history) = {"history", "", .add = add};
