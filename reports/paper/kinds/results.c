/* Statistics of algorithms on problems, ours beside the published. */
#include <math.h>

#include "reports/paper/extra_runs.h"
#include "reports/paper/judging.h"

typedef struct {
    const oa_context *context;
    oa_table *table;
    oa_strings algorithms; /* the published ones in their order, then the rest */
    oa_statistic *statistics;
    size_t statistic_count;
    bool across; /* algorithms head the columns */
} layout;

static bool is_published(const oa_item *item, const char *statistic)
{
    return oa_strings_find(item->statistics, statistic) < item->statistics.count;
}

/* A few trapped runs can make any mean a match, so medians and counts always stand beside it. */
static oa_strings statistic_names(const oa_context *context)
{
    oa_arena *arena = context->arena;
    const oa_item *item = context->item;
    const oa_strings asked = oa_split(
        arena, oa_item_text(item, "statistics", item->published ? "" : "best, mean, worst, sd"),
        ",");
    oa_strings names = {0};
    bool constrained = false, known = false;

    for (size_t s = 0; s < item->statistics.count; s++)
        oa_strings_add_once(arena, &names, item->statistics.items[s]);
    for (size_t s = 0; s < asked.count; s++)
        oa_strings_add_once(arena, &names, asked.items[s]);
    const oa_cell *cell;
    for (size_t c = 0; (cell = oa_item_cell_at(context, c)); c++) {
        constrained |= cell->constraints > 0;
        known |= !isnan(cell->best_known);
    }
    if (oa_strings_find(names, "mean") < names.count ||
        oa_strings_find(names, "best") < names.count)
        oa_strings_add_once(arena, &names, "median");
    if (constrained)
        oa_strings_add_once(arena, &names, "feasible");
    if (known)
        oa_strings_add_once(arena, &names, "solved");
    return names;
}

static bool lay_out(const oa_context *context, layout *l, oa_error *error)
{
    const oa_item *item = context->item;
    const oa_strings names = statistic_names(context);
    *l = (layout){context, .statistics = OA_NEW(context->arena, oa_statistic, names.count),
                  .statistic_count = names.count};
    for (size_t s = 0; s < names.count; s++)
        if (!oa_find_statistic(context->arena, names.items[s], &l->statistics[s], error))
            return is_published(item, names.items[s]) && item->published
                       ? oa_error_at(error, "%s", item->published->place)
                       : oa_item_error(item, "statistics", error);
    for (size_t i = 0; i < item->published_count && !item->is_experiment; i++)
        oa_strings_add_once(context->arena, &l->algorithms, item->published[i].algorithm);
    for (size_t a = 0; a < context->algorithms.count; a++)
        oa_strings_add_once(context->arena, &l->algorithms, context->algorithms.items[a]);
    return oa_item_choice(item, "layout", "rows", "columns", &l->across, error);
}

static bool check_figure(const oa_context *context, const oa_published *figure, oa_error *error)
{
    const oa_cell *cell = oa_item_cell(context, figure->algorithm, figure->problem);
    double value = 0;
    size_t position;
    /* An experiment takes up only some of another table's figures. */
    if (context->item->is_experiment && !cell)
        return true;
    if (!oa_find_name(context->problems, figure->problem, "problem",
                      "Name one of the table's studies' problems.", &position, error))
        return false;
    if (!*figure->algorithm)
        return oa_refuse(error, "the algorithm is missing");
    if (figure->runs == 0 && cell && !oa_why_not_comparable(context, cell))
        return oa_refuse(
            error, "the paper's number of runs is missing; give \"runs\" in [%s] or as a column",
            context->item->name);
    if (figure->runs > 0 &&
        oa_matches(context->arena, "feasible solved converged", figure->statistic) &&
        oa_parse_number(figure->text, &value) && (value < 0 || value > (double)figure->runs))
        return oa_refuse(error, "%s must be a count of the %zu runs", figure->statistic,
                         figure->runs);
    return true;
}

static bool check(const oa_context *context, oa_error *error)
{
    layout l;
    for (size_t i = 0; i < context->item->published_count; i++)
        if (!check_figure(context, &context->item->published[i], error))
            return oa_error_at(error, "%s", context->item->published[i].place);
    return lay_out(context, &l, error);
}

static oa_table_cell *add_ours(const layout *l, const oa_statistic *statistic,
                               const oa_measure *ours, double shown, int digits)
{
    oa_table *table = l->table;
    if (ours->runs == 0)
        return oa_table_text(table, "%s", "");
    if (statistic->aggregate == OA_SUCCESSES)
        return oa_table_shown_as(table, shown, "%zu/%zu", ours->count, ours->runs);
    if (fabs(shown) < l->context->item->style.zero_below)
        return oa_table_shown_as(table, shown, "0");
    if (statistic->quantity->is_objective || statistic->quantity->is_real || isnan(shown))
        return oa_table_number(table, shown, digits);
    return oa_table_shown_as(table, shown, "%.0f", shown);
}

static void add_published(const layout *l, const oa_statistic *statistic,
                          const oa_published *figure)
{
    double count;
    if (figure && statistic->aggregate == OA_SUCCESSES && figure->runs > 0 &&
        oa_parse_number(figure->text, &count))
        oa_table_shown_as(l->table, count, "%s/%zu", figure->text, figure->runs);
    else
        oa_add_published_cell(l->table, figure);
}

static bool compares(const layout *l, const oa_statistic *statistic)
{
    const oa_item *item = l->context->item;
    return l->across ? item->published_count > 0 : is_published(item, statistic->name);
}

static bool add_entry(const layout *l, const char *algorithm, const char *problem,
                      const oa_statistic *statistic, oa_error *error)
{
    const oa_context *context = l->context;
    const oa_cell *cell = oa_longest_cell(context, algorithm, problem);
    const oa_published *figure =
        oa_find_published(context->item, algorithm, problem, statistic->name);
    oa_measure ours = {.value = NAN};
    oa_finding finding = {0};
    if ((cell &&
         !oa_measure_stored(context->arena, context->store, statistic, cell, &ours, error)) ||
        (figure && !oa_judge_figure(context, statistic, figure, &ours, &finding, error)))
        return false;
    const double shown = oa_in_papers_sign(context->item, statistic, ours.value);

    if (compares(l, statistic))
        add_published(l, statistic, figure);
    add_ours(l, statistic, &ours, shown, oa_digits_like(figure, shown))->mark =
        oa_finding_mark(&finding);
    if (compares(l, statistic))
        oa_add_verdict_cell(context, l->table, figure ? &finding : NULL);
    return true;
}

static void add_columns(const layout *l)
{
    oa_table_add_column(l->table, NULL, l->across ? "Statistic" : "Algorithm", OA_ALIGN_LEFT);
    for (size_t c = 0; c < (l->across ? l->algorithms.count : l->statistic_count); c++) {
        const char *title = l->across ? l->algorithms.items[c] : l->statistics[c].title;
        if (compares(l, &l->statistics[l->across ? 0 : c]))
            oa_add_comparison_columns(l->table, title);
        else
            oa_table_add_column(l->table, NULL, title, OA_ALIGN_RIGHT);
    }
}

static bool has_figures(const layout *l, const char *algorithm, const char *problem)
{
    bool found = oa_item_cell(l->context, algorithm, problem) != NULL;
    for (size_t s = 0; s < l->statistic_count && !found; s++)
        found =
            oa_find_published(l->context->item, algorithm, problem, l->statistics[s].name) != NULL;
    return found;
}

static bool add_rows(const layout *l, const char *problem, oa_error *error)
{
    bool sound = true;
    for (size_t s = 0; l->across && s < l->statistic_count; s++) {
        oa_table_start_row(l->table);
        oa_table_text(l->table, "%s", l->statistics[s].title);
        for (size_t a = 0; a < l->algorithms.count; a++)
            sound =
                sound && add_entry(l, l->algorithms.items[a], problem, &l->statistics[s], error);
    }
    for (size_t a = 0; !l->across && a < l->algorithms.count; a++) {
        if (!has_figures(l, l->algorithms.items[a], problem))
            continue;
        oa_table_start_row(l->table);
        oa_table_text(l->table, "%s", l->algorithms.items[a]);
        for (size_t s = 0; s < l->statistic_count; s++)
            sound =
                sound && add_entry(l, l->algorithms.items[a], problem, &l->statistics[s], error);
    }
    return sound;
}

static void note_more_runs(const layout *l)
{
    size_t count = 0;
    for (size_t p = 0; p < l->context->problems.count; p++)
        for (size_t a = 0; a < l->algorithms.count; a++) {
            const char *algorithm = l->algorithms.items[a],
                       *problem = l->context->problems.items[p];
            count += oa_longest_cell(l->context, algorithm, problem) !=
                     oa_item_cell(l->context, algorithm, problem);
        }
    if (count > 0)
        oa_table_add_note(l->table,
                          "Where the mean was undecided (%zu here), all our figures come from four "
                          "times the paper's runs.",
                          count);
}

static bool add(const oa_context *context, oa_error *error)
{
    layout l;
    if (!lay_out(context, &l, error))
        return false;
    l.table = oa_add_table(context->document, context->item->id, context->caption);
    l.table->group_title = context->problems.count > 1 ? "Problem" : NULL;
    add_columns(&l);
    for (size_t p = 0; p < context->problems.count; p++) {
        if (context->problems.count > 1)
            oa_table_start_group(l.table, context->problems.items[p]);
        if (!add_rows(&l, context->problems.items[p], error))
            return false;
    }
    if (context->item->published_count > 0)
        oa_add_verdict_legend(l.table);
    note_more_runs(&l);
    for (size_t s = 0; s < l.statistic_count; s++)
        if (oa_same(l.statistics[s].name, "feasible"))
            oa_table_add_note(l.table,
                              "Values of the objective come from the feasible runs alone.");
    return true;
}

OA_KIND(results) = {"results", "layout statistics", .check = check, .add = add,
                    .has_control = true};
