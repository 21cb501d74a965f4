/* A heat map, with each value written in its cell. */
#include <math.h>

#include "reports/plot/plots.h"

enum { CELL_HEIGHT = 26, LEAST_CELL_WIDTH = 40 };

/* From dark blue at 0 to nearly white at 1. */
static unsigned shade(double share)
{
    static const double dark[] = {8, 81, 156}, light[] = {240, 246, 252};
    unsigned rgb = 0;
    for (size_t i = 0; i < 3; i++)
        rgb = rgb << 8 | (unsigned)lround(dark[i] + share * (light[i] - dark[i]));
    return rgb;
}

static void draw_cell(oa_figure *figure, oa_rectangle cell, double value, double share)
{
    oa_text_add(
        &figure->script,
        "set object rectangle from %s to %s fc rgb '#%06x' fs solid border rgb 'white' noclip\n",
        oa_figure_point(figure, cell.left, cell.bottom),
        oa_figure_point(figure, cell.left + cell.width, cell.bottom + cell.height), shade(share));
    oa_figure_label(figure, oa_format(figure->arena, "%.2f", value), cell.left + cell.width / 2,
                    cell.bottom + cell.height / 2,
                    share < 0.4 ? "center tc rgb 'white'" : "center");
}

void oa_draw_heat_map(oa_figure *figure, const oa_heat_plot *plot)
{
    const size_t columns = plot->across.count, rows = plot->up.count;
    const oa_margins margins = {
        .left = oa_widest_label(plot->up.items, rows) + 32, .right = 8, .bottom = 38, .top = 8};
    const double cell_width =
        fmax(LEAST_CELL_WIDTH, oa_widest_label(plot->across.items, columns) + 8);
    const oa_rectangle area = oa_figure_frame(
        figure, fmax(300, margins.left + margins.right + (double)columns * cell_width),
        margins.bottom + margins.top + (double)rows * CELL_HEIGHT, margins);
    const double width = area.width / (double)columns, height = area.height / (double)rows;
    double least = NAN, most = NAN;

    for (size_t i = 0; i < rows * columns; i++) {
        least = fmin(least, plot->values[i]);
        most = fmax(most, plot->values[i]);
    }
    oa_figure_start_data(figure, "the values, from the lowest row");
    for (size_t r = 0; r < rows; r++) {
        const double *values = plot->values + r * columns, y = area.bottom + (double)r * height;
        oa_figure_add_row(figure, values, columns);
        oa_figure_label(figure, plot->up.items[r], area.left - 6, y + height / 2, "right");
        for (size_t c = 0; c < columns; c++)
            if (isfinite(values[c]))
                draw_cell(figure, (oa_rectangle){area.left + (double)c * width, y, width, height},
                          values[c], most > least ? (values[c] - least) / (most - least) : 1);
    }
    for (size_t c = 0; c < columns; c++)
        oa_figure_label(figure, plot->across.items[c], area.left + ((double)c + 0.5) * width,
                        area.bottom - 11, "center");
    oa_figure_label(figure, plot->across_label, area.left + area.width / 2, 9, "center");
    oa_figure_label(figure, plot->up_label, 10, area.bottom + area.height / 2,
                    "center rotate by 90");
    oa_text_add(&figure->script, "unset border\nunset tics\nplot [0:1][0:1] NaN\n");
}
