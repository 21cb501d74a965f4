/* Draws the panels of a recorded run. */
#include "reports/study/history.h"

#include "harness/study/search_history.h"
#include "reports/plot/plots.h"
#include "reports/study/study_figures.h"
#include "stats/ranks.h"

enum { ROW_HEIGHT = 170, SURFACE = 28, MAP = 72 };

/* The objective on a grid of side x side points, row after row; NaN where it is infeasible. */
static double *sample_grid(oa_arena *arena, const oa_problem *problem, size_t side)
{
    double *values = OA_NEW(arena, double, side *side);
    oa_probe probe = oa_probe_new(arena, problem);
    for (size_t i = 0; i < side * side; i++) {
        const size_t steps[] = {i % side, i / side};
        double x[2];
        for (size_t j = 0; j < 2; j++) {
            const oa_variable *v = &problem->variables[j];
            x[j] = oa_nearest_allowed(v, v->lower + (v->upper - v->lower) * (double)steps[j] /
                                                        (double)(side - 1));
        }
        oa_probe_at(&probe, x);
        values[i] = probe.violation > 0 ? NAN : probe.batch.f[0];
    }
    return values;
}

static size_t add_grid(oa_figure *figure, const oa_problem *problem, const double *values,
                       size_t side)
{
    const oa_variable *v = problem->variables;
    const size_t block = oa_figure_start_data(figure, "x1, x2, height");
    for (size_t row = 0; row < side; row++) {
        oa_text_add(&figure->data, "%s", row ? "\n" : "");
        for (size_t column = 0; column < side; column++)
            oa_figure_add_row(
                figure,
                (double[]){
                    v[0].lower + (v[0].upper - v[0].lower) * (double)column / (double)(side - 1),
                    v[1].lower + (v[1].upper - v[1].lower) * (double)row / (double)(side - 1),
                    values[row * side + column]},
                3);
    }
    return block;
}

static void frame_box(oa_figure *figure, const oa_problem *problem, const char *title,
                      oa_margins margins)
{
    const oa_variable *v = problem->variables;
    const oa_rectangle panel = figure->panel;
    oa_figure_frame(figure, 0, 0, margins);
    oa_figure_label(figure, title, panel.left + panel.width / 2, panel.bottom + panel.height - 9,
                    "center");
    oa_text_add(&figure->script,
                "unset colorbox\nset xrange [%.17g:%.17g]\nset yrange [%.17g:%.17g]\n", v[0].lower,
                v[0].upper, v[1].lower, v[1].upper);
}

static void draw_landscape(oa_figure *figure, const oa_problem *problem)
{
    const size_t block =
        add_grid(figure, problem, sample_grid(figure->arena, problem, SURFACE), SURFACE);
    frame_box(figure, problem, "Landscape", (oa_margins){60, 50, 38, 52});
    oa_text_add(&figure->script,
                "unset tics\nset xyplane 0\nset view 55,35\nset border 15\nset pm3d depthorder\n"
                "set palette defined (0 '#08306b', 1 '#6baed6', 2 '#deebf7')\n"
                "splot data index %zu with pm3d notitle\n",
                block);
}

/* Shading by rank shows the basins whatever the range of the values. */
static void draw_map(oa_figure *figure, const oa_problem *problem, const oa_recording *recording)
{
    const size_t count = (size_t)MAP * MAP;
    const double *values = sample_grid(figure->arena, problem, MAP);
    double *ranks = OA_NEW(figure->arena, double, count);
    oa_average_ranks(values, count, ranks);

    const size_t map = add_grid(figure, problem, ranks, MAP);
    const size_t points = oa_figure_start_data(figure, "evaluated points");
    for (size_t i = 0; i < recording->points.count; i++)
        oa_figure_add_row(figure, (double[]){recording->points.x[i], recording->points.y[i]}, 2);
    const size_t best = oa_figure_start_data(figure, "the best point");
    oa_figure_add_row(figure, recording->result.x, 2);

    frame_box(figure, problem, "Search history", (oa_margins){45, 20, 24, 20});
    oa_text_add(&figure->script,
                "set tics out nomirror scale 0.4\nset cbrange [0:%zu]\n"
                "set palette defined (0 '#4292c6', 1 '#ffffff')\n"
                "plot data index %zu with image, data index %zu with points pt 7 ps 0.18 * point "
                "lc rgb 'black', "
                "data index %zu with points pt 2 ps point lw 2 lc rgb '#d55e00'\n",
                count, map, points, best);
}

static oa_series series_of(const oa_samples_kept *kept, oa_trace_style style)
{
    return (oa_series){NULL, style, kept->x, kept->y, kept->count};
}

static void draw_course(oa_figure *figure, size_t column, const char *title, oa_scale scale,
                        oa_series series)
{
    oa_figure_panel(figure, 3, 2, 3 + column);
    oa_draw_lines(figure, &(oa_line_plot){title, {"Evaluations"}, {NULL, scale}, &series, 1});
}

static void draw_panels(oa_figure *figure, const oa_problem *problem, const oa_recording *recording)
{
    const char *first = oa_variable_name(figure->arena, problem, 0);
    oa_series best = oa_median_curve(figure->arena, &recording->result, 1);

    oa_figure_divide(figure, 1.2 * OA_FIGURE_WIDTH, 2 * ROW_HEIGHT);
    if (problem->dim == 2 && problem->variables[0].lower < problem->variables[0].upper &&
        problem->variables[1].lower < problem->variables[1].upper) {
        oa_figure_panel(figure, 2, 2, 0);
        draw_landscape(figure, problem);
        oa_figure_panel(figure, 2, 2, 1);
        draw_map(figure, problem, recording);
    } else {
        const oa_series points = series_of(&recording->points, OA_TRACE_DOTS);
        const char *second = problem->dim > 1 ? oa_variable_name(figure->arena, problem, 1) : NULL;
        oa_figure_panel(figure, 1, 2, 0);
        oa_draw_lines(figure, &(oa_line_plot){"Search history", {first}, {second}, &points, 1});
    }
    best.name = NULL;
    draw_course(figure, 0, oa_format(figure->arena, "Trajectory of %s", first), OA_SCALE_LINEAR,
                series_of(&recording->trajectory, OA_TRACE_LINE));
    draw_course(figure, 1, "Mean objective", OA_SCALE_AUTO,
                series_of(&recording->mean_cost, OA_TRACE_LINE));
    draw_course(figure, 2, "Best objective", OA_SCALE_AUTO, best);
}

bool oa_add_history_figure(oa_document *document, const char *id, const char *caption,
                           const oa_task *task, uint64_t number, oa_error *error)
{
    const oa_recording *recording = oa_record_run(document->arena, task, number, error);
    if (!recording)
        return false;
    caption =
        oa_format(document->arena,
                  "%s One run: an even sample of the points evaluated, the first point of each "
                  "iteration, and the mean over its feasible points.",
                  caption);
    draw_panels(oa_add_figure(document, id, caption), task->problem, recording);
    return true;
}
