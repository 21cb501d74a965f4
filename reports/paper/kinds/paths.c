/* The paths of a few members through the first iterations of each cell's first run. */
#include "harness/study/replay.h"
#include "reports/paper/kind.h"
#include "reports/plot/plots.h"

/* Panels overlap by an iteration, so that each path goes on where it ended. */
enum { PANELS = 4, MOVES = (OA_PATH_LENGTH - 1) / PANELS };

static void draw_panel(oa_figure *figure, const oa_course *course, const oa_problem *problem,
                       size_t first)
{
    oa_arena *arena = figure->arena;
    const size_t left = course->path_length - first, length = left > MOVES ? MOVES + 1 : left;
    const char *title = oa_format(arena, "Iterations %zu to %zu", first + 1, first + length - 1);
    oa_series series[2 * OA_MOST_PATHS];
    oa_axis axes[OA_PATH_AXES] = {{0}};

    for (size_t j = 0; j < OA_PATH_AXES && j < problem->dim; j++)
        axes[j].label = oa_variable_name(arena, problem, j);
    for (size_t i = 0; i < course->path_count; i++) {
        const double(*path)[OA_PATH_LENGTH] = course->paths[i];
        const size_t last = first + length - 1;
        const char *name = oa_format(arena, "member %zu", i + 1);
        series[2 * i] = (oa_series){name,   OA_TRACE_PATH,   path[0] + first, path[1] + first,
                                    length, path[2] + first, .unlisted = true};
        series[2 * i + 1] = (oa_series){name, OA_TRACE_POINTS, path[0] + last,  path[1] + last,
                                        1,    path[2] + last,  .unlisted = true};
    }
    if (problem->dim > 2)
        oa_draw_space(figure, &(oa_space_plot){title, axes, series, 2 * course->path_count});
    else
        oa_draw_lines(figure,
                      &(oa_line_plot){title, axes[0], axes[1], series, 2 * course->path_count});
}

static bool add_figure(const oa_context *context, const oa_task *task, const char *id,
                       oa_error *error)
{
    const oa_cell *cell = task->cell;
    oa_arena *arena = context->arena;
    const oa_course *course = oa_follow_run(arena, task, 1, error);
    if (!course)
        return false;
    if (course->path_length < 2) {
        oa_add_paragraph(context->document, "%s shows no members to follow.", cell->algorithm);
        return true;
    }
    oa_figure *figure = oa_add_figure(
        context->document, id,
        oa_format(arena,
                  "%s The first run of %s on %s. A large marker ends each path, and each panel has "
                  "its own scale.",
                  context->caption, cell->algorithm, cell->problem));
    oa_figure_divide(figure, OA_FIGURE_WIDTH, 420);
    for (size_t panel = 0; panel < PANELS && panel * MOVES + 1 < course->path_length; panel++) {
        oa_figure_panel(figure, 2, 2, panel);
        draw_panel(figure, course, task->problem, panel * MOVES);
    }
    return true;
}

static bool add(const oa_context *context, oa_error *error)
{
    return oa_add_for_each_task(context, add_figure, error);
}

OA_KIND(paths) = {"paths", "", .add = add};
