/* The plot of our means against a paper's. */
#include "reports/paper/means_plot.h"

#include <math.h>

#include "reports/plot/plots.h"

enum { CONTROL = OA_OUTCOMES, CLOUDS, GUIDES = 3 };

typedef struct {
    double *x, *y;
    size_t count;
} cloud;

static double excess_of(const oa_finding *finding, double value)
{
    const double excess = fabs(isnan(finding->optimum) ? value : value - finding->optimum);
    return excess <= OA_AT_OPTIMUM ? 0 : excess;
}

static void add_point(cloud *points, double x, double y)
{
    points->x[points->count] = x;
    points->y[points->count++] = y;
}

void oa_plot_means(oa_figure *figure, const oa_paper *paper, oa_findings findings)
{
    static const char *const names[] = {"equal or equivalent", "undecided", "different", "control"};
    oa_arena *arena = figure->arena;
    oa_strings looks = {0}, *shared = figure->series;
    oa_series series[GUIDES + CLOUDS];
    cloud clouds[CLOUDS];
    double ends[] = {1, 1}, lines[GUIDES][2];

    for (size_t c = 0; c < CLOUDS; c++)
        clouds[c] =
            (cloud){OA_NEW(arena, double, findings.count), OA_NEW(arena, double, findings.count)};
    for (size_t i = 0; i < findings.count; i++) {
        const oa_finding *finding = &findings.items[i];
        double published;
        if (!oa_belongs_to(finding->item, paper) || finding->item->is_experiment ||
            !finding->judged.agreement || !oa_same(finding->published->statistic, "mean") ||
            !oa_is_own(arena, paper, finding->published->algorithm) ||
            !oa_parse_number(finding->published->text, &published))
            continue;
        const double x = excess_of(finding, published);
        add_point(&clouds[oa_outcome_of_agreement(finding->judged.agreement)], x,
                  excess_of(finding, finding->reproduced));
        add_point(&clouds[CONTROL], x, excess_of(finding, finding->control_value));
        ends[0] = x > 0 ? fmin(ends[0], x) : ends[0];
        ends[1] = fmax(ends[1], x);
    }
    for (size_t g = 0; g < GUIDES; g++) {
        for (size_t e = 0; e < 2; e++)
            lines[g][e] = ldexp(ends[e], (int)g - 1);
        series[g] = (oa_series){NULL, OA_TRACE_GUIDE, ends, lines[g], 2};
    }
    /* The looks are the figure's own, taken in this order, so that agreement is blue and difference
     * red as in the bars, and nothing is green. */
    const char *const in_order[] = {names[OA_AGREEING], names[OA_DIFFERING], "1", "2",
                                    names[OA_OPEN],     names[CONTROL]};
    figure->series = &looks;
    for (size_t i = 0; i < OA_COUNT(in_order); i++)
        oa_figure_look(figure, in_order[i]);
    for (size_t c = 0; c < CLOUDS; c++)
        series[GUIDES + c] = (oa_series){names[c], c == CONTROL ? OA_TRACE_DOTS : OA_TRACE_POINTS,
                                         clouds[c].x, clouds[c].y, clouds[c].count};
    oa_draw_lines(
        figure,
        &(oa_line_plot){
            NULL, {"Published", OA_SCALE_LOG}, {"Ours", OA_SCALE_LOG}, series, OA_COUNT(series)});
    figure->series = shared;
}
