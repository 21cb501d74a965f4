/* Runtime distributions: over all problems, by dimension, and by a suite's groups of functions. */
#include "harness/study/protocols.h"
#include "reports/plot/plots.h"
#include "reports/study/runtimes.h"

/* With more curves a plot needs the whole figure. */
enum { MOST_IN_A_PANEL = 10 };

typedef struct {
    oa_document *document;
    const oa_study *study;
    const oa_runtimes *runtimes;
} source;

/* Which problems a plot covers. */
typedef struct {
    size_t dim;                     /* 0 for all */
    const oa_function_group *group; /* NULL for all */
} selection;

static const oa_function_group *group_of(const oa_study *study, size_t problem)
{
    const oa_cell *cell = oa_cell_at(oa_labelled(study), 0, problem);
    const oa_function_group *group = oa_group_of_problem(cell->problem_spec);
    return group ? group : oa_group_of_problem(cell->problem);
}

/* It has no points if the algorithm has no curve on these problems. */
static oa_series curve_of(const source *from, size_t algorithm, selection of)
{
    const oa_study *study = from->study;
    double *x = OA_NEW(from->document->arena, double, 2 * (size_t)OA_TIME_STEPS),
           *y = x + OA_TIME_STEPS;
    double problems = 0, longest = 0;

    for (size_t i = algorithm; i < oa_cell_count(study); i += study->algorithms.count) {
        const oa_runtimes *times = &from->runtimes[i];
        if (times->runs == 0 || (of.dim && study->cells[i].dim != of.dim) ||
            (of.group && group_of(study, i / study->algorithms.count) != of.group))
            continue;
        problems++;
        longest =
            fmax(longest, fmax(times->longest, (double)study->cells[i].protocol.budget.evals));
        for (size_t s = 0; s < OA_TIME_STEPS; s++)
            y[s] += times->hits[s] / (double)(times->runs * OA_TARGETS);
    }
    size_t count = 0;
    for (double evals = 0; evals < longest && count < OA_TIME_STEPS; count++) {
        evals = fmin(pow(10, (double)count / OA_STEPS_A_DECADE), longest);
        x[count] = evals / (double)(of.dim ? of.dim : 1);
        y[count] = y[count] / problems + (count > 0 ? y[count - 1] : 0);
    }
    /* Before one evaluation for each variable, there is nothing to see. */
    size_t first = 0;
    while (first + 1 < count && x[first + 1] <= 1)
        first++;
    return (oa_series){study->algorithms.items[algorithm], OA_TRACE_LINE, x + first, y + first,
                       count - first};
}

/* The axis ends at the highest curve, since on a hard suite all stay far below 1. */
static oa_line_plot plot_of(const source *from, selection of, const char *title)
{
    oa_series *series = OA_NEW(from->document->arena, oa_series, from->study->algorithms.count);
    size_t count = 0;
    double highest = 0;

    for (size_t a = 0; a < from->study->algorithms.count; a++) {
        series[count] = curve_of(from, a, of);
        if (series[count].count == 0)
            continue;
        highest = fmax(highest, series[count].y[series[count].count - 1]);
        count++;
    }
    return (oa_line_plot){title,
                          {of.dim ? "Evaluations / dimension" : "Evaluations", OA_SCALE_LOG},
                          {"Share of targets reached", .most = highest > 0 ? highest : 1},
                          series,
                          count};
}

typedef struct {
    oa_line_plot *items;
    size_t count;
} plots;

static void add_plot(const source *from, plots *list, selection of, const char *title)
{
    const oa_line_plot plot = plot_of(from, of, title);
    if (plot.count > 0)
        *OA_APPEND(from->document->arena, list->items, list->count) = plot;
}

static void draw(const source *from, const char *id, const char *subject, plots list)
{
    oa_arena *arena = from->document->arena;
    const size_t k = from->study->algorithms.count;
    const char *caption = oa_format(
        arena,
        "Runtime distribution %s: the share of 51 targets, errors from 100 down to 1e-8, that the "
        "runs reached, without simulated restarts. Higher is better.",
        subject);

    if (list.count < 2 || k > MOST_IN_A_PANEL) {
        for (size_t i = 0; i < list.count; i++)
            oa_draw_lines(
                oa_add_figure(from->document, i ? oa_format(arena, "%s-%zu", id, i + 1) : id,
                              list.items[i].title
                                  ? oa_format(arena, "%s. %s", list.items[i].title, caption)
                                  : caption),
                &list.items[i]);
        return;
    }
    oa_draw_line_grid(oa_add_figure(from->document, id, caption), list.items, list.count);
}

static void draw_groups(const source *from, const char *id, size_t dim)
{
    oa_arena *arena = from->document->arena;
    const oa_study *study = from->study;
    plots list = {0};

    for (size_t p = 0; p < study->problems.count; p++) {
        const oa_function_group *group = group_of(study, p);
        size_t first = 0;
        while (group_of(study, first) != group)
            first++;
        if (group && first == p)
            add_plot(from, &list, (selection){dim, group}, group->title);
    }
    if (list.count > 1)
        draw(from,
             dim ? oa_format(arena, "%s-groups-d%zu", id, dim) : oa_format(arena, "%s-groups", id),
             dim ? oa_format(arena, "by group of functions, at D = %zu", dim)
                 : "by group of functions",
             list);
}

void oa_add_ecdf_figures(oa_document *document, const char *id, const oa_study *study,
                         const oa_runtimes *runtimes)
{
    const source from = {document, study, runtimes};
    const oa_dims dims = oa_study_dims(document->arena, study);
    const bool by_dim =
        oa_varies_dimension(document->arena, study) || (study->protocol && dims.count == 1);
    plots list = {0};

    for (size_t d = 0; by_dim && d < dims.count; d++)
        add_plot(&from, &list, (selection){dims.items[d]},
                 oa_format(document->arena, "D = %zu", dims.items[d]));
    if (!by_dim)
        add_plot(&from, &list, (selection){0}, NULL);
    draw(&from, id, "over the problems with a best-known value", list);
    for (size_t d = 0; d < (by_dim ? dims.count : 1); d++)
        draw_groups(&from, id, by_dim ? dims.items[d] : 0);
}
