#include "reports/paper/kind.h"

#include <math.h>
#include <stdlib.h>

#include "reports/study/conclusion.h"

static const char *const agreement_signs[] = {"", "=", "≈", "?", "≠"};
static const char *const verdict_signs[] = {"", "b", "w", "u", "q", "n"};

oa_mark oa_finding_mark(const oa_finding *finding)
{
    const oa_judgement judged = finding->judged;
    if (judged.agreement == OA_DIFFERENT || judged.verdict == OA_UNREACHABLE)
        return OA_MARK_BAD;
    return oa_agrees(judged.agreement)   ? OA_MARK_GOOD
           : judged.verdict >= OA_QUOTED ? OA_MARK_MUTED
                                         : OA_UNMARKED;
}

const char *const oa_ruling_names[] = {"holds", "does not hold", "inconclusive"};

oa_mark oa_ruling_mark(oa_ruling ruling)
{
    return (const oa_mark[]){OA_MARK_GOOD, OA_MARK_BAD, OA_MARK_MUTED}[ruling];
}

const oa_cell *oa_item_cell(const oa_context *context, const char *algorithm, const char *problem)
{
    const oa_cell *cell = NULL;
    for (size_t s = 0; s < context->study_count && !cell; s++)
        cell = oa_find_cell(&context->studies[s], algorithm, problem);
    return cell;
}

oa_cell *oa_item_cells_on(const oa_context *context, const char *problem, size_t *count)
{
    oa_cell *cells = OA_NEW(context->arena, oa_cell, context->algorithms.count);
    *count = 0;
    for (size_t a = 0; a < context->algorithms.count; a++) {
        const oa_cell *cell = oa_item_cell(context, context->algorithms.items[a], problem);
        if (cell)
            cells[(*count)++] = *cell;
    }
    return cells;
}

bool oa_load_arrays(const oa_context *context, oa_cell *cells, size_t count, oa_error *error)
{
    for (oa_cell *cell = cells; cell < cells + count; cell++) {
        cell->runs = oa_store_load_details(context->store, context->arena, cell, error);
        if (!cell->runs)
            return false;
    }
    return true;
}

bool oa_check_objectives(const oa_context *context, size_t wanted, oa_error *error)
{
    for (const oa_study *study = context->studies; study < context->studies + context->study_count;
         study++)
        for (const oa_cell *cell = study->cells; cell < study->cells + oa_cell_count(study); cell++)
            if (wanted ? cell->objectives != wanted : cell->objectives == 1)
                return oa_refuse(error, "%s does not suit %s, which has %s; choose other problems",
                                 context->item->kind->name, cell->problem,
                                 oa_counted(context->arena, cell->objectives, "objective")) ||
                       oa_item_error(context->item, "problems", error);
    return true;
}

bool oa_check_two_objectives(const oa_context *context, oa_error *error)
{
    return oa_check_objectives(context, 2, error);
}

bool oa_revive_cell(const oa_context *context, oa_cell *cell, oa_task *task)
{
    oa_error error;
    const bool revived = oa_revive_task(context->arena, cell, task, &error);
    if (!revived)
        oa_add_warning(context->document,
                       "%s on %s is not drawn, since its run cannot be repeated: %s",
                       cell->algorithm, cell->problem, error.message);
    return revived;
}

bool oa_add_for_each_task(const oa_context *context,
                          bool (*add)(const oa_context *, const oa_task *, const char *id,
                                      oa_error *),
                          oa_error *error)
{
    oa_task task;
    for (size_t p = 0; p < context->problems.count; p++) {
        const char *id = oa_item_id_on(context, context->problems.items[p]);
        size_t count;
        oa_cell *cells = oa_item_cells_on(context, context->problems.items[p], &count);
        for (oa_cell *cell = cells; cell < cells + count; cell++)
            if (oa_revive_cell(context, cell, &task) &&
                !add(context, &task,
                     count > 1 ? oa_format(context->arena, "%s/%s", id, cell->algorithm) : id,
                     error))
                return false;
    }
    return true;
}

double oa_spec_number(oa_arena *arena, const char *spec, const char *name)
{
    const char *key = oa_format(arena, ":%s=", name), *found = strstr(spec, key);
    return found ? strtod(found + strlen(key), NULL) : NAN;
}

const char *oa_item_id_on(const oa_context *context, const char *problem)
{
    const char *id = context->item->id;
    return context->problems.count > 1 ? oa_format(context->arena, "%s/%s", id, problem) : id;
}

const char *oa_exception(const oa_context *context, const char *key, const char *algorithm,
                         const char *problem)
{
    oa_arena *arena = context->arena;
    const oa_strings texts = oa_item_texts(arena, context->item, key);
    for (size_t i = 0; i < texts.count; i++) {
        const char *text = texts.items[i], *on = strstr(text, " on "), *colon = strstr(text, ": ");
        const char *start = on + strlen(" on ");
        if (oa_matches(arena, oa_format(arena, "%.*s", (int)(on - text), text), algorithm) &&
            oa_matches(arena, oa_format(arena, "%.*s", (int)(colon - start), start), problem))
            return colon + strlen(": ");
    }
    return NULL;
}

const char *oa_why_not_comparable(const oa_context *context, const oa_cell *cell)
{
    const char *reason = oa_exception(context, "not-comparable", cell->algorithm, cell->problem);
    reason = reason ? reason
                    : oa_exception(context, "not-comparable", cell->algorithm, cell->problem_spec);
    return reason ? reason
                  : oa_exception(context, "other-objective", cell->algorithm, cell->problem);
}

const char *oa_why_not_compared(const oa_context *context, const oa_cell *cell,
                                const oa_published *figure)
{
    const char *text = oa_item_text(context->item, "not-comparable-column", "");
    const char *start = oa_format(context->arena, "%s: ", figure->statistic);
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start)
                                                    : oa_why_not_comparable(context, cell);
}

static const oa_erratum *erratum_on(const oa_context *context, const oa_published *published,
                                    oa_verdict verdict)
{
    oa_arena *arena = context->arena;
    for (size_t i = 0; i < context->paper->erratum_count && !context->item->is_experiment; i++) {
        const oa_erratum *erratum = &context->paper->errata[i];
        if (oa_matches(arena, erratum->verdict, oa_verdict_names[verdict]) &&
            oa_matches(arena, erratum->table, context->item->number) &&
            oa_matches(arena, erratum->algorithm, published->algorithm) &&
            oa_matches(arena, erratum->problem, published->problem) &&
            oa_matches(arena, erratum->statistic, published->statistic))
            return erratum;
    }
    return NULL;
}

/* A mean or a deviation can differ although the verdict's weaker test finds a match. */
static oa_verdict side_of(const oa_item *item, const oa_published *figure, double ours,
                          oa_judgement judged)
{
    double theirs;
    if (judged.verdict != OA_MATCH || judged.agreement != OA_DIFFERENT ||
        !oa_parse_number(figure->text, &theirs))
        return judged.verdict;
    return (ours < theirs) != (item->style.negated && oa_same(figure->statistic, "mean"))
               ? OA_BETTER
               : OA_WORSE;
}

oa_finding *oa_record(const oa_context *context, const oa_published *published, double reproduced,
                      oa_judgement judged, const char *reason)
{
    const oa_erratum *erratum =
        reason
            ? NULL
            : erratum_on(context, published, side_of(context->item, published, reproduced, judged));
    oa_finding *finding =
        OA_APPEND(context->arena, context->findings->items, context->findings->count);
    *finding = (oa_finding){context->item,
                            published,
                            reproduced,
                            judged,
                            erratum  ? erratum->reason
                            : reason ? reason
                                     : "",
                            erratum,
                            .control_value = NAN,
                            .optimum = NAN};
    return finding;
}

void oa_add_comparison_columns(oa_table *table, const char *group)
{
    oa_table_add_column(table, group, "paper", OA_ALIGN_RIGHT);
    oa_table_add_column(table, group, "ours", OA_ALIGN_RIGHT);
    oa_table_add_column(table, group, "v", OA_ALIGN_CENTRE);
}

void oa_add_published_cell(oa_table *table, const oa_published *published)
{
    double value = NAN;
    if (!published || !oa_parse_number(published->text, &value)) {
        oa_table_text(table, "%s", "");
        return;
    }
    char *text = oa_copy_text(table->arena, published->text), *exponent = strchr(text, 'E');
    if (exponent)
        *exponent = 'e';
    oa_table_shown_as(table, value, "%s", text);
}

void oa_add_verdict_cell(const oa_context *context, oa_table *table, const oa_finding *finding)
{
    oa_table_cell *cell =
        oa_table_text(table, "%s%s", finding ? agreement_signs[finding->judged.agreement] : "",
                      finding ? verdict_signs[finding->judged.verdict] : "");
    if (!finding)
        return;
    cell->mark = oa_finding_mark(finding);
    if (finding->erratum)
        cell->link = oa_format(context->arena, "%s/errata", context->paper->id);
}

void oa_add_verdict_legend(oa_table *table)
{
    oa_table_add_note(table, "Agreement (v): = equal, ≈ equivalent, ? undecided, ≠ different. "
                             "b or w: a test finds ours better or worse. u below "
                             "the best known value, q quoted and not rerun, n not comparable.");
}
