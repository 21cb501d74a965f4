/* The published rows that no sample could have given, found from their own figures alone. */
#include <math.h>

#include "reports/paper/kind.h"

typedef struct {
    const oa_item *item;
    const oa_published *mean;
    oa_table *table;
} row;

/* As widely as its digits allow; NaN if it is not printed. */
static oa_printed figure_of(const row *r, const char *statistic)
{
    const oa_published *figure =
        oa_find_published(r->item, r->mean->algorithm, r->mean->problem, statistic);
    oa_print_style style = r->item->style;
    style.negated &= oa_matches(r->table->arena, "best mean worst", statistic);
    return figure ? oa_widest_reading(r->table->arena, figure->text, style)
                  : (oa_printed){NAN, NAN, NAN};
}

static void report(const row *r, const char *statistic, const char *relation, double limit)
{
    oa_table_start_row(r->table);
    oa_table_text(r->table, "%s", r->item->label)->link =
        oa_format(r->table->arena, "about/%s", r->item->id);
    oa_table_text(r->table, "%s", r->mean->problem);
    oa_table_text(r->table, "%s", r->mean->algorithm);
    oa_table_text(r->table, "%s", statistic);
    oa_add_published_cell(
        r->table, oa_find_published(r->item, r->mean->algorithm, r->mean->problem, statistic));
    oa_table_text(r->table, "%s", relation);
    oa_table_number(r->table, limit, oa_same(statistic, "sd") ? 3 : 9);
}

/* Comparisons with NaN are false, so what is not printed objects to nothing. The bounds on the
 * deviation hold whether it was divided by n or by n - 1. */
static void check_row(const row *r)
{
    const oa_printed best = figure_of(r, "best"), mean = figure_of(r, "mean"),
                     worst = figure_of(r, "worst"), sd = figure_of(r, "sd");
    const double feasible = figure_of(r, "feasible").value;
    const double n = feasible > 0 ? feasible : r->mean->runs > 0 ? (double)r->mean->runs : NAN;
    const double least_mean =
        isnan(worst.low + n) ? best.low : best.low + (worst.low - best.low) / n;
    const double most_mean =
        isnan(best.high + n) ? worst.high : worst.high - (worst.high - best.high) / n;
    const double least_sd = fmax(worst.low - mean.high, mean.low - best.high) / sqrt(n - 1);
    const double most_sd = sqrt((worst.high - mean.low) * (mean.high - best.low) * n / (n - 1));

    if (mean.high < least_mean)
        report(r, "mean", "at least", least_mean);
    else if (mean.low > most_mean)
        report(r, "mean", "at most", most_mean);
    else if (sd.high < least_sd)
        report(r, "sd", "at least", least_sd);
    else if (sd.low > most_sd)
        report(r, "sd", "at most", most_sd);
}

/* A row's figures must be of one sample, which they are not where some were recomputed. */
static bool is_to_be_checked(const oa_context *context, const oa_item *item,
                             const oa_published *figure)
{
    oa_context of_item = *context;
    of_item.item = item;
    return oa_same(figure->statistic, "mean") &&
           !oa_item_text(item, "not-comparable-column", NULL) &&
           !oa_exception(&of_item, "other-objective", figure->algorithm, figure->problem);
}

static bool add(const oa_context *context, oa_error *error)
{
    static const char *const titles[] = {"Item",    "Problem", "Algorithm", "Statistic",
                                         "Printed", "Must be", "Limit"};
    const oa_paper *paper = context->paper;
    oa_table *table = oa_add_table(context->document, context->item->id, context->caption);

    (void)error;
    for (size_t c = 0; c < OA_COUNT(titles); c++)
        oa_table_add_column(table, NULL, titles[c],
                            c == 4 || c == 6 ? OA_ALIGN_RIGHT : OA_ALIGN_LEFT);
    for (const oa_item *item = paper->items; item < paper->items + paper->item_count; item++)
        for (size_t i = 0; i < item->published_count && !item->is_experiment; i++)
            if (is_to_be_checked(context, item, &item->published[i]))
                check_row(&(row){item, &item->published[i], table});
    oa_table_add_note(table, "The limits follow from the row's other figures and the table's "
                             "number of runs, which for a quoted row is an assumption, with every "
                             "figure taken anywhere within its rounding.");
    return true;
}

OA_KIND(consistency) = {"consistency", "", .runs_nothing = true, .add = add};
