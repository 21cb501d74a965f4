/* Points and paths in three dimensions, seen from the corner where all three are greatest. */
#include <math.h>

#include "reports/plot/axis.h"
#include "reports/plot/plots.h"

/* The share of the area's height that the floor takes. */
#define FLOOR 0.42
#define GRID "lc rgb '#dddddd' lw 0.5"
#define EDGE "lc rgb '#333333' lw 0.7"

typedef struct {
    oa_figure *figure;
    oa_ruler rulers[3];
    oa_rectangle area;
} drawing;

typedef struct {
    double across, up;
} place;

/* From the unit cube to the unit square. The floor is a diamond. */
static place project(const double at[3])
{
    return (place){(1 + at[1] - at[0]) / 2,
                   FLOOR * (1 - (at[0] + at[1]) / 2) + (1 - FLOOR) * at[2]};
}

static place on_page(const drawing *d, const double at[3])
{
    const place p = project(at);
    return (place){d->area.left + p.across * d->area.width, d->area.bottom + p.up * d->area.height};
}

static void join(const drawing *d, const double from[3], const double to[3], const char *style)
{
    const place a = on_page(d, from), b = on_page(d, to);
    oa_figure_line(d->figure, a.across, a.up, b.across, b.up, style);
}

/* On the two far walls that contain the axis. */
static void draw_grid_line(const drawing *d, size_t axis, double where, const char *style)
{
    for (size_t other = 1; other < 3; other++) {
        double from[3] = {0}, to[3] = {0};
        from[axis] = to[axis] = where;
        to[(axis + other) % 3] = 1;
        join(d, from, to, style);
    }
}

/* The first axis is labelled along the floor's right front edge, the second along its left one, and
 * the third up the left wall. */
static void draw_axis(const drawing *d, size_t axis)
{
    static const double edges[3][3] = {{0, 1, 0}, {1, 0, 0}, {1, 0, 0}};
    static const place offsets[3] = {{5, -6}, {-5, -6}, {-4, 3}};
    const oa_ruler *ruler = &d->rulers[axis];
    const char *side = axis == 0 ? "left" : "right";
    double at[3] = {edges[axis][0], edges[axis][1], edges[axis][2]};

    for (size_t t = 0; t < ruler->tick_count; t++) {
        at[axis] = ruler->tick_places[t];
        const place p = on_page(d, at);
        draw_grid_line(d, axis, at[axis], GRID);
        if (axis < 2 || at[axis] > 0.1)
            oa_figure_label(d->figure, ruler->tick_labels[t], p.across + offsets[axis].across,
                            p.up + offsets[axis].up, side);
    }
    draw_grid_line(d, axis, 1, EDGE);
    if (!ruler->axis.label)
        return;
    if (axis == 2)
        oa_figure_label(d->figure, ruler->axis.label, d->area.left,
                        d->area.bottom + d->area.height * (1 - FLOOR / 2) + 15, "center");
    else
        oa_figure_label(d->figure, ruler->axis.label,
                        d->area.left + (axis == 0 ? d->area.width : 0), d->area.bottom - 8,
                        axis == 0 ? "right" : "left");
}

static const char *plot_series(const drawing *d, const oa_series *series)
{
    oa_figure *figure = d->figure;
    const size_t block = oa_figure_start_data(figure, "place across, place up, x, y, z");
    for (size_t i = 0; i < series->count; i++) {
        const double v[] = {series->x[i], series->y[i], series->z[i]};
        const place p = project((double[]){oa_ruler_place(&d->rulers[0], v[0]),
                                           oa_ruler_place(&d->rulers[1], v[1]),
                                           oa_ruler_place(&d->rulers[2], v[2])});
        oa_figure_add_row(figure, (double[]){p.across, p.up, v[0], v[1], v[2]}, 5);
    }
    return oa_format(figure->arena, ", \\\n    data index %zu using 1:2 with %s", block,
                     oa_series_with(figure, series));
}

void oa_draw_space(oa_figure *figure, const oa_space_plot *plot)
{
    drawing d = {figure};
    for (size_t axis = 0; axis < 3; axis++) {
        d.rulers[axis] = oa_ruler_new(plot->axes[axis]);
        for (const oa_series *s = plot->series; s < plot->series + plot->count; s++)
            oa_ruler_cover(&d.rulers[axis], (const double *[]){s->x, s->y, s->z}[axis], s->count);
        oa_ruler_finish(&d.rulers[axis], figure->arena, axis < 2 ? 45 : 80, false);
    }
    d.area = oa_figure_frame(figure, 300, 260, (oa_margins){36, 34, 20, plot->title ? 22 : 8});
    oa_text_add(&figure->script, "unset border\nunset tics\nset xrange [0:1]\nset yrange [0:1]\n");
    for (size_t axis = 0; axis < 3; axis++)
        draw_axis(&d, axis);
    if (plot->title)
        oa_figure_label(figure, plot->title, d.area.left + d.area.width / 2,
                        d.area.bottom + d.area.height + 11, "center");

    oa_text_add(&figure->script, "plot NaN");
    for (size_t i = 0; i < plot->count; i++)
        if (plot->series[i].count > 0)
            oa_text_add(&figure->script, "%s", plot_series(&d, &plot->series[i]));
    oa_text_add(&figure->script, "\n");
}
