/* Mean error or time against the dimension: a figure for each function. */
#include "reports/paper/kind.h"
#include "reports/plot/plots.h"
#include "reports/study/analysis.h"

static bool check(const oa_context *context, oa_error *error)
{
    bool timed = false;
    return oa_item_choice(context->item, "measure", "error", "time", &timed, error);
}

static const char *function_of(const oa_context *context, size_t problem)
{
    return oa_parse_spec(context->arena, context->problems.items[problem]).id;
}

static oa_series series_of(const oa_context *context, const char *algorithm, const char *function,
                           bool timed)
{
    double *x = OA_NEW(context->arena, double, context->problems.count);
    double *y = OA_NEW(context->arena, double, context->problems.count);
    size_t count = 0;

    for (size_t p = 0; p < context->problems.count; p++) {
        const oa_cell *cell = oa_item_cell(context, algorithm, context->problems.items[p]);
        if (!cell || !oa_same(function_of(context, p), function))
            continue;
        const oa_outcome outcome = oa_outcome_of(context->arena, cell);
        x[count] = (double)cell->dim;
        y[count++] = timed ? outcome.seconds / (double)outcome.runs
                           : outcome.summary.mean - cell->best_known;
    }
    return (oa_series){algorithm, OA_TRACE_LINE, x, y, count};
}

static bool add(const oa_context *context, oa_error *error)
{
    oa_arena *arena = context->arena;
    oa_series *series = OA_NEW(arena, oa_series, context->algorithms.count);
    oa_strings functions = {0};
    bool timed = false;

    if (!oa_item_choice(context->item, "measure", "error", "time", &timed, error))
        return false;
    for (size_t p = 0; p < context->problems.count; p++)
        oa_strings_add_once(arena, &functions, function_of(context, p));
    for (size_t f = 0; f < functions.count; f++) {
        const oa_axis y = {timed ? "Processor seconds of a run" : "Mean error", OA_SCALE_LOG};
        for (size_t a = 0; a < context->algorithms.count; a++)
            series[a] = series_of(context, context->algorithms.items[a], functions.items[f], timed);
        oa_draw_lines(
            oa_add_figure(context->document,
                          oa_format(arena, "%s/%s", context->item->id, functions.items[f]),
                          oa_format(arena, "%s %s.", context->caption, functions.items[f])),
            &(oa_line_plot){NULL, {"Dimension"}, y, series, context->algorithms.count});
    }
    return true;
}

OA_KIND(scaling) = {"scaling", "measure", .check = check, .add = add};
