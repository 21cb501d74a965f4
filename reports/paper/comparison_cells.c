/* A published figure in a table: its columns, signs and colours. */
#include <math.h>

#include "reports/paper/kind.h"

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

oa_mark oa_ruling_mark(oa_ruling ruling)
{
    return (const oa_mark[]){OA_MARK_GOOD, OA_MARK_BAD, OA_MARK_MUTED}[ruling];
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
