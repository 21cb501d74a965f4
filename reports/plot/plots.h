/* The kinds of plot. Each is drawn at once, so its data need not outlive the call. Any double may
 * be given: NaN is left out, and an infinite value sits in a band of its own at the axis's end. */
#ifndef OA_PLOTS_H
#define OA_PLOTS_H

#include "reports/plot/figure.h"

typedef enum {
    OA_SCALE_LINEAR,
    OA_SCALE_LOG, /* zero has a place of its own, and negative values mirror the positive */
    OA_SCALE_AUTO /* logarithmic when the magnitudes span more than two decades */
} oa_scale;

typedef struct {
    const char *label; /* or NULL */
    oa_scale scale;
    double least, most;  /* the axis covers the data, and also these when they differ */
    const double *ticks; /* in place of the usual ones, or NULL */
    size_t tick_count;
} oa_axis;

typedef enum {
    OA_TRACE_LINE,
    OA_TRACE_STEPS, /* each y holds until the next x */
    OA_TRACE_POINTS,
    OA_TRACE_DOTS,    /* small points, for clouds */
    OA_TRACE_PATH,    /* a line with a small point at each vertex */
    OA_TRACE_MARKED,  /* the same with full markers, for a few vertices */
    OA_TRACE_GUIDE,   /* a thin grey line, such as a boundary */
    OA_TRACE_BACKDROP /* small grey points, such as a true front */
} oa_trace_style;

typedef struct {
    const char *name; /* NULL keeps it out of the legend */
    oa_trace_style style;
    const double *x, *y;
    size_t count;
    const double *z;          /* in space */
    bool unlisted;            /* it has its name's look, but is not in the legend */
    const double *low, *high; /* the edges of a band around a line, or NULL */
} oa_series;

/* What follows gnuplot's "with". */
const char *oa_series_with(oa_figure *figure, const oa_series *series);

/* Convergence curves, distribution functions, scatter plots. Many series get several panels. */
typedef struct {
    const char *title; /* or NULL */
    oa_axis x, y;
    const oa_series *series;
    size_t count;
} oa_line_plot;

void oa_draw_lines(oa_figure *figure, const oa_line_plot *plot);

/* Up to a page of plots, with one legend. Axis labels that all share stand once. */
enum { OA_MOST_LINE_PANELS = 15 };
void oa_draw_line_grid(oa_figure *figure, const oa_line_plot *plots, size_t count);

/* It has no legend, and takes finite values only. */
typedef struct {
    const char *title;
    const oa_axis *axes; /* three */
    const oa_series *series;
    size_t count;
} oa_space_plot;

void oa_draw_space(oa_figure *figure, const oa_space_plot *plot);

typedef struct {
    const char *name;
    const char *remark; /* shown after the name, such as "28/30"; or NULL */
    const double *values;
    size_t count;
} oa_box;

/* A box to a row: quartiles, median, whiskers within 1.5 interquartile ranges, and outliers. */
typedef struct {
    const char *title;
    oa_axis axis;
    const oa_box *boxes;
    size_t count;
} oa_box_plot;

void oa_draw_boxes(oa_figure *figure, const oa_box_plot *plot);

/* Plots of the same names, which stand once at the left of each row of panels; and how many fit a
 * page. */
void oa_draw_box_grid(oa_figure *figure, const oa_box_plot *plots, size_t count);
size_t oa_most_box_panels(size_t boxes);

/* A bar to a row, from zero, with its value written beside it. */
typedef struct {
    const char *title;
    oa_axis axis;
    const char *const *names;
    const double *values;
    size_t count;
} oa_bar_plot;

void oa_draw_bars(oa_figure *figure, const oa_bar_plot *plot);

typedef struct {
    const char *name;
    double low, centre, high;
    bool is_reference; /* its ends are carried across the plot as dashed lines */
} oa_plot_interval;

/* An interval to a row, as after a multiple comparison. */
typedef struct {
    const char *title;
    oa_axis axis;
    const oa_plot_interval *intervals;
    size_t count;
} oa_interval_plot;

void oa_draw_intervals(oa_figure *figure, const oa_interval_plot *plot);

/* Demsar (2006), Figure 1: mean ranks on an axis, with a bar joining those that lie within the
 * critical difference. Names may come in any order. */
typedef struct {
    const char *const *names;
    const double *ranks;
    size_t count;
    double critical_difference;
} oa_difference_plot;

void oa_draw_critical_difference(oa_figure *figure, const oa_difference_plot *plot);

/* `values` has a row for each of `up`. The lowest is the darkest. */
typedef struct {
    const char *across_label, *up_label;
    oa_strings across, up;
    const double *values;
} oa_heat_plot;

void oa_draw_heat_map(oa_figure *figure, const oa_heat_plot *plot);

#endif
