/* One run for each weighted sum against one Pareto run for all: the item's studies hold problems
 * with `weights`, and the same problems without. */
#include "harness/spec.h"
#include "reports/paper/kind.h"
#include "reports/plot/plots.h"
#include "reports/study/analysis.h"

/* NULL for a problem that is no weighted sum. */
static const char *weights_of(oa_arena *arena, const oa_cell *cell)
{
    return oa_spec_value(arena, cell->problem_spec, "weights");
}

static const oa_cell *pareto_cell(const oa_context *context, const oa_cell *weighted)
{
    const char *plain = oa_spec_without(context->arena, weighted->problem_spec, "weights");
    const oa_cell *cell;
    for (size_t c = 0; (cell = oa_item_cell_at(context, c)); c++)
        if (oa_same(cell->problem_spec, plain))
            return cell;
    return NULL;
}

/* The cells of the weighted problems. */
static oa_cell *weighted_cells(const oa_context *context, size_t *count)
{
    oa_cell *cells = NULL;
    *count = 0;
    const oa_cell *cell;
    for (size_t c = 0; (cell = oa_item_cell_at(context, c)); c++)
        if (weights_of(context->arena, cell))
            *OA_APPEND(context->arena, cells, *count) = *cell;
    return cells;
}

static bool check(const oa_context *context, oa_error *error)
{
    size_t count;
    const oa_cell *cells = weighted_cells(context, &count);
    for (size_t i = 0; i < count || i == 0; i++)
        if (count == 0 || !pareto_cell(context, &cells[i]))
            return oa_refuse(error,
                             "the studies need problems with weights, and each also without") ||
                   oa_item_error(context->item, "studies", error);
    return true;
}

/* Each run's `best` becomes the least weighted sum in its front. */
static void weigh_fronts(oa_arena *arena, oa_cell *cell, const char *text)
{
    const oa_strings words = oa_split(arena, text, "/");
    for (oa_result *run = cell->runs; run < cell->runs + cell->run_count; run++) {
        run->best = INFINITY;
        for (size_t i = 0; i < run->front_size; i++) {
            double sum = 0, weight = 0;
            for (size_t m = 0; m < cell->objectives && oa_parse_number(words.items[m], &weight);
                 m++)
                sum += weight * run->front[i * (cell->objectives + run->dim) + m];
            run->best = fmin(run->best, sum);
        }
    }
}

static void add_row(oa_table *table, const oa_cell pair[2], oa_box boxes[2])
{
    const oa_rank_sum test = oa_test_cells(table->arena, &pair[1], &pair[0]);
    oa_table_start_group(table, pair[1].problem);
    oa_table_start_row(table);
    oa_table_text(table, "%s", weights_of(table->arena, pair));
    for (size_t k = 0; k < 2; k++) {
        const oa_outcome outcome = oa_outcome_of(table->arena, &pair[k]);
        boxes[k] = (oa_box){pair[k].algorithm, NULL, outcome.values, outcome.feasible};
        oa_table_number(table, outcome.summary.median, 6);
    }
    oa_table_p_value(table, test.p);
    oa_table_number(table, 1 - test.a12, 2);
    oa_table_text(table, "%s", test.p < OA_ALPHA ? pair[test.a12 < 0.5].algorithm : "neither");
}

static bool add(const oa_context *context, oa_error *error)
{
    size_t count;
    const oa_cell *cells = weighted_cells(context, &count);
    oa_table *table =
        oa_add_table(context->document, oa_format(context->arena, "%s/tests", context->item->id),
                     context->caption);
    oa_figure *figure = oa_add_figure(context->document, context->item->id, context->caption);

    table->group_title = "Problem";
    oa_table_add_column(table, NULL, "Weights", OA_ALIGN_LEFT);
    oa_table_add_columns(table, "Median sum", "Weighted run,Best in a front");
    oa_table_add_columns(table, NULL, "p,A12");
    oa_table_add_column(table, NULL, "Better", OA_ALIGN_LEFT);
    oa_table_add_note(table, "Rank-sum tests, uncorrected. A12 is the chance that a front holds a "
                             "lower sum than a weighted run finds.");
    oa_figure_divide(figure, OA_FIGURE_WIDTH, 100 * (double)count);
    for (size_t i = 0; i < count; i++) {
        oa_cell pair[] = {cells[i], *pareto_cell(context, &cells[i])};
        const char *weights = weights_of(context->arena, pair);
        oa_box boxes[2];
        if (!oa_load_arrays(context, &pair[1], 1, error))
            return false;
        weigh_fronts(context->arena, &pair[1], weights);
        add_row(table, pair, boxes);
        oa_figure_panel(figure, 1, count, i);
        oa_draw_boxes(
            figure,
            &(oa_box_plot){
                NULL, {oa_format(context->arena, "Sum with the weights %s", weights)}, boxes, 2});
    }
    return true;
}

OA_KIND(aggregation) = {"aggregation", "", .check = check, .add = add};
