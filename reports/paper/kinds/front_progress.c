/* The front of each cell's first run as it advances. */
#include <inttypes.h>

#include "harness/study/replay.h"
#include "reports/paper/kind.h"
#include "reports/plot/plots.h"

static bool add_figure(const oa_context *context, const oa_task *task, const char *id,
                       oa_error *error)
{
    const oa_cell *cell = task->cell;
    oa_arena *arena = context->arena;
    oa_series series[OA_SNAPSHOTS];
    const oa_course *course = oa_follow_run(arena, task, 1, error);
    if (!course)
        return false;

    for (size_t s = 0; s < course->snapshot_count; s++) {
        const oa_snapshot *front = &course->snapshots[s];
        series[s] = (oa_series){oa_format(arena, "iteration %" PRIu64 "%s", front->iteration,
                                          front->count ? "" : " (none feasible)"),
                                OA_TRACE_POINTS, front->f[0], front->f[1], front->count};
    }
    oa_draw_lines(oa_add_figure(context->document, id,
                                oa_format(arena, "%s The first run of %s on %s.", context->caption,
                                          cell->algorithm, cell->problem)),
                  &(oa_line_plot){.x = {oa_objective_name(arena, task->problem, 0)},
                                  .y = {oa_objective_name(arena, task->problem, 1)},
                                  .series = series,
                                  .count = course->snapshot_count});
    return true;
}

static bool add(const oa_context *context, oa_error *error)
{
    return oa_add_for_each_task(context, add_figure, error);
}

OA_KIND(front_progress) = {"front-progress", "", .check = oa_check_two_objectives, .add = add};
