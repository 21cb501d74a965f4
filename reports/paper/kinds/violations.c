/* How many constraints a member violates, iteration by iteration: a curve for each cell. */
#include "harness/study/replay.h"
#include "reports/paper/kind.h"
#include "reports/plot/plots.h"

/* The runs are repeated for the figure, so only a few are. */
enum { FOLLOWED_RUNS = 3 };

static bool follow_task(const oa_context *context, const oa_task *task, oa_series *curve,
                        oa_error *error)
{
    const oa_cell *cell = task->cell;
    const size_t runs = cell->run_count < FOLLOWED_RUNS ? cell->run_count : FOLLOWED_RUNS;
    double *mean = OA_NEW(context->arena, double, OA_MOST_SAMPLES);

    *curve = (oa_series){.y = mean, .count = OA_MOST_SAMPLES};
    for (uint64_t number = 1; number <= runs; number++) {
        const oa_course *course = oa_follow_run(context->arena, task, number, error);
        if (!course)
            return false;
        curve->x = course->violated.x;
        curve->count =
            course->violated.count < curve->count ? course->violated.count : curve->count;
        for (size_t i = 0; i < curve->count; i++)
            mean[i] += course->violated.y[i] / (double)runs;
    }
    return true;
}

static bool add(const oa_context *context, oa_error *error)
{
    oa_arena *arena = context->arena;
    oa_series *curves = NULL;
    size_t count = 0;

    oa_cell *cell;
    for (size_t c = 0; (cell = oa_item_cell_at(context, c)); c++) {
        oa_task task;
        if (!oa_revive_cell(context, cell, &task))
            continue;
        oa_series *curve = OA_APPEND(arena, curves, count);
        if (!follow_task(context, &task, curve, error))
            return false;
        curve->name = oa_format(arena, "%s on %s", cell->algorithm, cell->problem);
    }
    oa_draw_lines(
        oa_add_figure(context->document, context->item->id,
                      oa_format(arena, "%s The mean over the members and the first %d runs.",
                                context->caption, FOLLOWED_RUNS)),
        &(oa_line_plot){.x = {"Iteration"},
                        .y = {"Constraints that a member violates", .most = 1},
                        .series = curves,
                        .count = count});
    return true;
}

OA_KIND(violations) = {"violations", "", .add = add};
