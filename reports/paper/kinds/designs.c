/* Best designs: each published one evaluated on our formulas, and ours below it. */
#include "harness/catalogue.h"
#include "reports/paper/extra_runs.h"
#include "reports/paper/judging.h"

#define EFFORT "evals-at-best-of-best-run"

typedef struct {
    const oa_context *context;
    const char *label; /* of the problem */
    const oa_problem *problem;
    oa_table *table;
    oa_statistic best, effort;
    double our_best;
} layout;

static bool check(const oa_context *context, oa_error *error)
{
    size_t count, dim = 0;
    bool across = false;
    for (size_t p = 0; p < context->problems.count; p++) {
        const oa_cell *cell = oa_item_cells_on(context, context->problems.items[p], &count);
        if (p > 0 && cell->dim != dim)
            return oa_refuse(error, "a table of designs is about one problem, or its variants") ||
                   oa_item_error(context->item, "problems", error);
        dim = cell->dim;
    }
    for (size_t i = 0; i < context->item->published_count; i++) {
        const oa_published *figure = &context->item->published[i];
        if (oa_strings_find(context->problems, figure->problem) == context->problems.count ||
            !oa_matches(context->arena, "best x[1-9]* " EFFORT, figure->statistic))
            return oa_refuse(error,
                             "%s: expected the problem %s, with the columns best, x1, x2 and so on",
                             figure->place, context->problems.items[0]);
    }
    return oa_check_objectives(context, 1, error) &&
           oa_item_choice(context->item, "layout", "rows", "columns", &across, error);
}

static bool has_effort(const layout *l)
{
    const oa_strings printed = l->context->item->statistics;
    return oa_strings_find(printed, EFFORT) < printed.count;
}

/* Adds the figure and its verdict to the row. */
static bool add_judged(const layout *l, const oa_statistic *statistic, const oa_published *figure,
                       oa_error *error)
{
    const oa_context *context = l->context;
    const oa_cell *cell = oa_longest_cell(context, figure->algorithm, l->label);
    const oa_measure ours =
        cell ? oa_measure_cell(context->arena, statistic, cell) : (oa_measure){.value = NAN};
    oa_finding finding;
    if (!oa_judge_figure(context, statistic, figure, &ours, &finding, error))
        return false;
    oa_add_published_cell(l->table, figure);
    oa_add_verdict_cell(context, l->table, &finding);
    return true;
}

static bool add_published(const layout *l, const char *algorithm, const oa_published *best,
                          oa_error *error)
{
    const oa_context *context = l->context;
    const oa_published **figures = OA_NEW(context->arena, const oa_published *, l->problem->dim);
    double *x = OA_NEW(context->arena, double, l->problem->dim);
    oa_probe probe = oa_probe_new(context->arena, l->problem);
    bool whole = true;

    for (size_t j = 0; j < l->problem->dim; j++) {
        figures[j] = oa_find_published(context->item, algorithm, l->label,
                                       oa_format(context->arena, "x%zu", j + 1));
        whole = whole && figures[j] && oa_parse_number(figures[j]->text, &x[j]);
    }
    oa_table_start_row(l->table);
    oa_table_text(l->table, "paper");
    if (!add_judged(l, &l->best, best, error))
        return false;
    if (whole)
        oa_probe_at(&probe, x);
    oa_table_number(l->table, whole ? probe.batch.f[0] : NAN, oa_digits_like(best, 1));
    oa_table_number(l->table, whole ? probe.violation : NAN, 2);
    for (size_t j = 0; j < l->problem->dim; j++)
        oa_add_published_cell(l->table, figures[j]);

    const oa_published *effort = oa_find_published(context->item, algorithm, l->label, EFFORT);
    return !effort || add_judged(l, &l->effort, effort, error);
}

static bool add_ours(layout *l, const oa_cell *cell, int digits, oa_error *error)
{
    const oa_result *run =
        oa_store_load_run(l->context->store, l->context->arena, cell, oa_best_run(cell), error);
    if (!run)
        return false;

    l->our_best = run->feasible ? fmin(l->our_best, run->best) : l->our_best;
    oa_table_start_row(l->table);
    oa_table_text(l->table, "ours");
    oa_table_number(l->table, run->feasible ? run->best : NAN, digits);
    oa_add_verdict_cell(l->context, l->table, NULL);
    oa_table_number(l->table, run->best, digits);
    oa_table_number(l->table, run->violation, 2)->mark = run->feasible ? OA_UNMARKED : OA_MARK_BAD;
    for (size_t j = 0; j < run->dim; j++)
        oa_table_shown_as(l->table, run->x[j], "%.8g", run->x[j]);
    if (has_effort(l))
        oa_table_shown_as(l->table, (double)run->best_at.evals, "%.0f", (double)run->best_at.evals);
    return true;
}

static void note_best_known(const layout *l)
{
    const double known = l->problem->best_f, gap = 100 * (l->our_best - known) / fabs(known);
    const char *on =
        l->context->problems.count > 1 ? oa_format(l->context->arena, " on %s", l->label) : "";
    if (l->problem->has_best && isfinite(gap))
        oa_table_add_note(
            l->table,
            gap <= 0.1 ? "Our best run%s is within 0.1%% of the best-known value, %.10g."
                       : "No run of ours%s came within 0.1%% of the best-known value, %.10g, "
                         "in this budget.",
            on, known);
}

static void add_columns(const layout *l)
{
    l->table->group_title = l->context->problems.count > 1 ? "Problem" : "Algorithm";
    oa_table_add_column(l->table, NULL, "Design", OA_ALIGN_LEFT);
    oa_table_add_column(l->table, NULL, "Best", OA_ALIGN_RIGHT);
    oa_table_add_column(l->table, NULL, "v", OA_ALIGN_CENTRE);
    oa_table_add_column(l->table, NULL, "Recomputed", OA_ALIGN_RIGHT);
    oa_table_add_column(l->table, NULL, "Violation", OA_ALIGN_RIGHT);
    for (size_t j = 0; j < l->problem->dim; j++)
        oa_table_add_column(l->table, NULL, oa_variable_name(l->context->arena, l->problem, j),
                            OA_ALIGN_RIGHT);
    if (has_effort(l)) {
        oa_table_add_column(l->table, NULL, "FEs", OA_ALIGN_RIGHT);
        oa_table_add_column(l->table, NULL, "FEs, v", OA_ALIGN_CENTRE);
        oa_table_add_note(l->table, "FEs are the evaluations until the best run last improved. The "
                                    "paper's is judged as one more of our runs.");
    }
    oa_add_verdict_legend(l->table);
    oa_table_add_note(l->table,
                      "Recomputed and Violation are our formulas at the design as printed; "
                      "its rounding alone can leave a small violation.");
}

static bool add_problem(layout *l, oa_strings algorithms, oa_error *error)
{
    const oa_context *context = l->context;
    for (size_t a = 0; a < algorithms.count; a++) {
        const char *name = algorithms.items[a];
        const oa_published *best = oa_find_published(context->item, name, l->label, "best");
        const oa_cell *cell = oa_longest_cell(context, name, l->label);
        oa_table_start_group(l->table, context->problems.count == 1 ? name
                                       : algorithms.count == 1
                                           ? l->label
                                           : oa_format(context->arena, "%s, %s", l->label, name));
        if (best && !add_published(l, name, best, error))
            return false;
        if (cell && !add_ours(l, cell, (int)fmax(7, oa_digits_like(best, 1)), error))
            return false;
    }
    note_best_known(l);
    return true;
}

static bool add(const oa_context *context, oa_error *error)
{
    layout l = {context,
                .table = oa_add_table(context->document, context->item->id, context->caption)};
    oa_strings algorithms = {0};
    size_t count;

    for (size_t i = 0; i < context->item->published_count; i++)
        oa_strings_add_once(context->arena, &algorithms, context->item->published[i].algorithm);
    for (size_t a = 0; a < context->algorithms.count; a++)
        oa_strings_add_once(context->arena, &algorithms, context->algorithms.items[a]);
    for (size_t p = 0; p < context->problems.count; p++) {
        l.label = context->problems.items[p];
        l.our_best = INFINITY;
        l.problem = oa_find_problem(
            context->arena, oa_item_cells_on(context, l.label, &count)->problem_spec, error);
        if (!l.problem || !oa_find_statistic(context->arena, "best", &l.best, error) ||
            !oa_find_statistic(context->arena, EFFORT, &l.effort, error))
            return false;
        if (p == 0)
            add_columns(&l);
        if (!add_problem(&l, algorithms, error))
            return false;
    }
    if (oa_same(oa_item_text(context->item, "layout", ""), "columns"))
        oa_table_transpose(l.table);
    return true;
}

OA_KIND(designs) = {"designs", "layout", .check = check, .add = add, .has_control = true};
