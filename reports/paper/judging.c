/* Gathers what the paper says of a figure, and applies the rules to our runs. */
#include "reports/paper/judging.h"

#include <math.h>

#include "reports/paper/extra_runs.h"

/* Whether it is a value of the objective, which an optimum bounds. */
static bool is_a_value(const oa_statistic *statistic)
{
    return statistic->quantity->is_objective && statistic->aggregate != OA_SD;
}

double oa_in_papers_sign(const oa_item *item, const oa_statistic *statistic, double ours)
{
    return item->style.negated && is_a_value(statistic) ? -ours : ours;
}

static double printed_beside(const oa_item *item, const oa_published *figure, const char *statistic)
{
    const oa_published *other = oa_published_beside(item, figure, statistic);
    double value;
    return other && oa_parse_number(other->text, &value) ? value : NAN;
}

static oa_reference reference_of(const oa_context *context, const oa_statistic *statistic,
                                 const oa_published *figure)
{
    const oa_item *item = context->item;
    const bool of_objective = statistic->quantity->is_objective;
    const oa_published *mean =
        oa_published_beside(item, figure, of_objective ? "mean" : statistic->quantity->name);
    const double feasible = printed_beside(item, figure, "feasible");
    oa_print_style style = of_objective ? item->style : (oa_print_style){0};
    size_t count;
    oa_reference reference = {
        .sd = printed_beside(item, figure, statistic->sd_name),
        .runs =
            feasible > 0 && statistic->aggregate != OA_SUCCESSES ? (size_t)feasible : figure->runs,
        .optimum =
            of_objective ? oa_item_cells_on(context, figure->problem, &count)->best_known : NAN};

    reference.has_mean = mean && oa_read_printed(mean->text, style, &reference.mean);
    style.negated &= is_a_value(statistic);
    oa_read_printed(figure->text, style, &reference.figure);
    return reference;
}

/* A figure that is below the optimum by its rounding alone stands for the optimum. */
static bool settle_reach(const oa_context *context, const oa_published *figure,
                         oa_reference *reference)
{
    if (oa_is_unreachable(oa_widest_reading(context->arena, figure->text, context->item->style),
                          reference->optimum))
        return false;
    if (reference->figure.high < reference->optimum)
        reference->figure.high = reference->optimum + OA_AT_OPTIMUM;
    return true;
}

/* Without a feasible run there is no value, and the count of such runs has to decide. */
static bool lacks_runs_by_chance(const oa_item *item, const oa_published *figure,
                                 const oa_measure *ours)
{
    const double printed = printed_beside(item, figure, "feasible");
    const double feasible = isnan(printed) ? (double)figure->runs : printed;
    const oa_reference paper = {{feasible}, .runs = figure->runs};
    return oa_judge_successes(&paper, 0, ours->runs) == OA_MATCH;
}

static oa_agreement agreement_of(const oa_context *context, const oa_statistic *statistic,
                                 const oa_published *figure, const oa_measure *ours)
{
    oa_reference reference = reference_of(context, statistic, figure);
    if (is_a_value(statistic) && !settle_reach(context, figure, &reference))
        return OA_DIFFERENT;
    if (ours->count == 0 && statistic->aggregate != OA_SUCCESSES)
        return lacks_runs_by_chance(context->item, figure, ours) ? OA_UNDECIDED : OA_DIFFERENT;
    return oa_compare_measure(statistic, &reference, ours);
}

bool oa_mean_is_undecided(const oa_context *context, const oa_published *mean, const oa_cell *cell)
{
    oa_statistic statistic;
    oa_error error;
    if (!oa_find_statistic(context->arena, "mean", &statistic, &error))
        return false;
    const oa_measure ours = oa_measure_cell(context->arena, &statistic, cell);
    return agreement_of(context, &statistic, mean, &ours) == OA_UNDECIDED;
}

static bool judge_control(const oa_context *context, const oa_statistic *statistic,
                          oa_finding *finding, oa_error *error)
{
    const oa_published *figure = finding->published;
    const oa_cell *cell = oa_control_cell(context, figure->algorithm, figure->problem);
    oa_measure measure;
    if (!cell || context->item->is_experiment)
        return true;
    if (!oa_measure_stored(context->arena, context->store, statistic, cell, &measure, error))
        return false;
    finding->judged.control = agreement_of(context, statistic, figure, &measure);
    finding->control_value = oa_in_papers_sign(context->item, statistic, measure.value);
    return true;
}

bool oa_judge_figure(const oa_context *context, const oa_statistic *statistic,
                     const oa_published *figure, const oa_measure *ours, oa_finding *finding,
                     oa_error *error)
{
    const oa_cell *cell = oa_item_cell(context, figure->algorithm, figure->problem);
    const char *other_data = cell ? oa_why_not_compared(context, cell, figure) : NULL;
    const char *reason =
        oa_exception(context, "other-objective", figure->algorithm, figure->problem);
    oa_reference reference = reference_of(context, statistic, figure);
    oa_judgement judged = {OA_NOT_COMPARABLE};

    if (cell && !other_data && !reason)
        judged.agreement = agreement_of(context, statistic, figure, ours);
    if (reason)
        judged.verdict = OA_NOT_COMPARABLE;
    else if (is_a_value(statistic) && !settle_reach(context, figure, &reference))
        judged.verdict = OA_UNREACHABLE;
    else if (!cell)
        judged.verdict = OA_QUOTED;
    else if (other_data)
        reason = other_data;
    else if (ours->count == 0 && statistic->aggregate != OA_SUCCESSES &&
             judged.agreement == OA_UNDECIDED)
        reason = "None of our runs is feasible, which the paper's share of such runs allows.";
    else
        judged.verdict = oa_judge_measure(statistic, &reference, ours);

    oa_finding *kept = oa_record(
        context, figure, oa_in_papers_sign(context->item, statistic, ours->value), judged, reason);
    kept->optimum = oa_in_papers_sign(context->item, statistic, reference.optimum);
    const bool sound = !judged.agreement || judge_control(context, statistic, kept, error);
    *finding = *kept;
    return sound;
}

oa_judgement oa_judge_ranks(const oa_published *figure, const double *ranks, size_t count,
                            double factor)
{
    oa_reference reference = {.sd = NAN, .runs = count, .optimum = NAN, .margin = factor};
    oa_read_printed(figure->text, (oa_print_style){0}, &reference.figure);
    return (oa_judgement){oa_judge_mean(&reference, ranks, count),
                          oa_compare_mean(&reference, ranks, count)};
}

oa_judgement oa_judge_p(const oa_published *figure, double ours)
{
    oa_printed printed = {0};
    oa_read_printed(figure->text, (oa_print_style){0}, &printed);
    return (oa_judgement){oa_judge_p_value(printed, ours), oa_compare_p_value(printed, ours)};
}

int oa_digits_like(const oa_published *figure, double ours)
{
    enum { FEWEST = 4, USUAL = 7, MOST = 12 };
    int digits = 0;
    if (!figure || !strpbrk(figure->text, ".eE"))
        return fabs(ours) < 1e-4 ? FEWEST : USUAL;
    for (const char *c = figure->text; *c && *c != 'e' && *c != 'E'; c++)
        digits += (*c >= '1' && *c <= '9') || (*c == '0' && digits > 0);
    return digits < FEWEST ? FEWEST : digits > MOST ? MOST : digits;
}
