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
    double least, most; /* the axis covers the data, and also these when they differ */
} oa_axis;

typedef enum {
    OA_TRACE_LINE,
    OA_TRACE_STEPS, /* each y holds until the next x */
    OA_TRACE_POINTS,
    OA_TRACE_DOTS,    /* small points, for clouds */
    OA_TRACE_PATH,    /* a line with a small point at each vertex */
    OA_TRACE_GUIDE,   /* a thin grey line, such as a boundary */
    OA_TRACE_BACKDROP /* small grey points, such as a true front */
} oa_trace_style;

typedef struct {
    const char *name; /* NULL keeps it out of the legend */
    oa_trace_style style;
    const double *x, *y;
    size_t count;
    const double *z; /* in space */
    bool unlisted;   /* it has its name's look, but is not in the legend */
} oa_series;

/* What follows gnuplot's "with". */
const char *oa_series_with(oa_figure *figure, const oa_series *series);

/* Convergence curves, distribution functions, scatter plots. Many series get several panels. */
typedef struct {
    const char *title; /* or NULL; for panels, since a figure has its caption */
    oa_axis x, y;
    const oa_series *series;
    size_t count;
} oa_line_plot;

void oa_draw_lines(oa_figure *figure, const oa_line_plot *plot);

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

#endif
