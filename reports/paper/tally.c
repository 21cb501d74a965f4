/* Sums findings and rulings, and words the sums. */
#include "reports/paper/tally.h"

bool oa_belongs_to(const oa_item *item, const oa_paper *paper)
{
    return oa_item_named(paper, item->name) == item;
}

static void count(oa_score_line *score, oa_agreement agreement)
{
    if (agreement != OA_UNCOMPARED)
        score->of[oa_outcome_of_agreement(agreement)]++;
}

oa_tally oa_count_findings(oa_findings findings, const oa_paper *paper, const oa_item *item,
                           const char *statistic)
{
    oa_tally sum = {0};
    for (size_t i = 0; i < findings.count; i++) {
        const oa_finding *finding = &findings.items[i];
        const oa_judgement judged = finding->judged;
        if ((item ? finding->item != item : !oa_belongs_to(finding->item, paper)) ||
            finding->item->is_experiment ||
            (statistic && !oa_same(finding->published->statistic, statistic)))
            continue;
        count(judged.control ? &sum.own : &sum.others, judged.agreement);
        count(&sum.control, judged.control);
        if (oa_is_telling(finding))
            count(&sum.telling, judged.agreement);
        sum.verdicts[judged.verdict]++;
        sum.total++;
        if (judged.agreement == OA_DIFFERENT && finding->erratum)
            ++*(finding->explained ? &sum.explained : &sum.conjectured);
    }
    return sum;
}

size_t oa_score_total(oa_score_line score)
{
    return (size_t)(score.of[OA_AGREEING] + score.of[OA_OPEN] + score.of[OA_DIFFERING]);
}

const char *oa_score_text(oa_arena *arena, oa_score_line score)
{
    const size_t total = oa_score_total(score);
    return total ? oa_format(arena, "%.0f of %zu", score.of[OA_AGREEING], total) : "-";
}

void oa_add_score_cell(oa_table *table, oa_score_line score)
{
    if (oa_score_total(score) == 0)
        oa_table_text(table, "%s", "");
    else
        oa_table_text(table, "%.0f / %.0f / %.0f", score.of[OA_AGREEING], score.of[OA_OPEN],
                      score.of[OA_DIFFERING])
            ->bar = oa_arena_copy(table->arena, score.of, OA_OUTCOMES, sizeof *score.of);
}

oa_score_line oa_count_claims(oa_findings findings, const oa_paper *paper)
{
    static const int places[] = {
        [OA_HOLDS] = OA_AGREEING, [OA_INCONCLUSIVE] = OA_OPEN, [OA_FAILS] = OA_DIFFERING};
    oa_score_line score = {0};
    for (size_t i = 0; i < findings.claim_count; i++) {
        const oa_claim *claim = &findings.claims[i];
        score.of[places[claim->ruling]] +=
            oa_belongs_to(claim->item, paper) && !oa_is_our_question(claim->item);
    }
    return score;
}

const char *oa_ruling_text(oa_arena *arena, const oa_claim *claim)
{
    return oa_format(arena, "%s%s", oa_ruling_names[claim->ruling],
                     claim->marginal ? " (marginal)" : "");
}
