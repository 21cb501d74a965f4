/* The best four-stage gear train of each cell, drawn in its housing. */
#include "reports/paper/gear_trains.h"

enum { SIDE = 184, MARGIN = 26, LEGEND = 20 };

static const struct {
    const char *colour, *dash;
} stages[OA_GEAR_STAGES] = {
    {"#0072b2", "solid"}, {"#d55e00", "(7,4)"}, {"#009e73", "(2,3)"}, {"#222222", "(9,3,1,3)"}};

static const char *style_of(oa_figure *figure, size_t stage)
{
    return oa_format(figure->arena, "lc rgb '%s' lw 1.2 dt %s", stages[stage].colour,
                     stages[stage].dash);
}

static void draw_stage(oa_figure *figure, oa_text *plot, const double *x, size_t s)
{
    enum { CORNERS = 72 };
    const oa_gear_stage stage = oa_gear_stage_of(x, s);
    for (const oa_gear_wheel *wheel = stage.wheels; wheel < stage.wheels + 2; wheel++) {
        const size_t block = oa_figure_start_data(figure, "a pitch circle");
        for (int k = 0; k <= CORNERS; k++) {
            const double angle = 2 * OA_PI * k / CORNERS, radius = wheel->diameter / 2;
            oa_figure_add_row(figure,
                              (double[]){wheel->centre[0] + radius * oa_cos(angle),
                                         wheel->centre[1] + radius * oa_sin(angle)},
                              2);
        }
        oa_text_add(plot, ", \\\n    data index %zu with lines %s", block, style_of(figure, s));
        oa_text_add(&figure->script,
                    "set label '' at %.6g,%.6g point pt 1 ps 0.7*point lc 'black'\n",
                    wheel->centre[0], wheel->centre[1]);
    }
}

static void draw_train(oa_figure *figure, const oa_cell *cell, const oa_result *run)
{
    const oa_rectangle area = oa_figure_frame(
        figure, 0, 0, (oa_margins){MARGIN + 4, 10, MARGIN - 8 + LEGEND, MARGIN + 6});
    const double middle = area.left + area.width / 2, top = area.bottom + area.height;
    const double *x = run->front_size ? run->front + cell->objectives : run->x;
    oa_text plot = oa_text_new(figure->arena);

    oa_figure_label(figure, cell->problem, middle, top + 22, "center");
    oa_figure_label(figure,
                    !run->feasible    ? "infeasible"
                    : run->front_size ? oa_format(figure->arena, "%.2f cm³ in %.2f cm³",
                                                  run->front[0], run->front[1])
                                      : oa_format(figure->arena, "%.2f cm³", run->best),
                    middle, top + 9, "center");
    for (size_t s = 0; s < OA_GEAR_STAGES; s++)
        draw_stage(figure, &plot, x, s);
    oa_frame_housing(figure);
    oa_text_add(&figure->script, "plot NaN%s\n", plot.chars);
}

static void draw_legend(oa_figure *figure)
{
    for (size_t s = 0; s < OA_GEAR_STAGES; s++) {
        const double left = figure->width / 2 + 80 * ((double)s - 2) + 6;
        oa_figure_line(figure, left, 9, left + 26, 9, style_of(figure, s));
        oa_figure_label(figure, oa_format(figure->arena, "stage %zu", s + 1), left + 30, 9, "left");
    }
}

/* With two objectives, the design that starts the front with the largest hypervolume. */
static bool add(const oa_context *context, oa_error *error)
{
    const size_t count = context->problems.count, columns = count < 3 ? 2 : 3;
    const size_t rows = (count + columns - 1) / columns;
    oa_figure *figure = oa_add_figure(
        context->document, context->item->id,
        oa_format(context->arena,
                  "%s Pitch circles and shafts in the housing, in millimetres, from the "
                  "best run of %s.",
                  context->caption, context->algorithms.items[0]));

    oa_figure_divide(figure, (double)(columns * SIDE), (double)(rows * (SIDE + 10 + LEGEND)));
    for (size_t p = 0; p < count; p++) {
        size_t cells;
        const oa_cell *cell = oa_item_cells_on(context, context->problems.items[p], &cells);
        const oa_result *run =
            oa_store_load_run(context->store, context->arena, cell, oa_best_run(cell), error);
        if (!run)
            return false;
        oa_figure_panel(figure, columns, rows, p);
        if (p == 0)
            draw_legend(figure);
        draw_train(figure, cell, run);
    }
    return true;
}

OA_KIND(gear_layouts) = {"gear-layouts", "", .check = oa_check_gear_trains, .add = add};
