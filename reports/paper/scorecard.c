#include "reports/paper/scorecard.h"

#include "reports/study/conclusion.h"

typedef struct {
    size_t of[OA_VERDICT_COUNT], total;
    size_t explained; /* of those that are worse */
} tally;

static void count_item(tally *sum, oa_findings findings, const oa_item *item, const char *statistic)
{
    for (size_t i = 0; i < findings.count; i++) {
        const oa_finding *finding = &findings.items[i];
        if (finding->item != item ||
            (statistic && !oa_same(finding->published->statistic, statistic)))
            continue;
        sum->of[finding->verdict]++;
        sum->total++;
        sum->explained += finding->verdict == OA_WORSE && *finding->reason;
    }
}

static tally count_paper(const oa_choice *choice, oa_findings findings, const char *statistic)
{
    tally sum = {0};
    for (size_t i = 0; i < choice->paper.item_count; i++)
        count_item(&sum, findings, &choice->paper.items[i], statistic);
    return sum;
}

static const char *in_words(oa_arena *arena, tally sum, const char *noun)
{
    static const char *const words[] = {"matched",     "bettered",
                                        "not reached", "below the best known value",
                                        "only quoted", "not comparable"};
    oa_strings parts = {0};
    for (size_t v = 0; v < OA_VERDICT_COUNT; v++)
        if (sum.of[v] > 0)
            *OA_APPEND(arena, parts.items, parts.count) =
                oa_format(arena, "%s %s", oa_count_text(arena, sum.of[v]), words[v]);
    return oa_format(arena, "%s: %s.", oa_counted(arena, sum.total, noun), oa_listed(arena, parts));
}

static bool belongs_to(const oa_claim *claim, const oa_choice *choice)
{
    bool found = false;
    for (size_t i = 0; i < choice->paper.item_count; i++)
        found |= claim->item == &choice->paper.items[i];
    return found;
}

static void tell_claims(oa_text *text, const oa_choice *choice, oa_findings findings)
{
    static const char *const verbs[OA_RULINGS][2] = {{"holds", "hold"},
                                                     {"does not hold", "do not hold"},
                                                     {"is inconclusive", "are inconclusive"}};
    size_t counts[OA_RULINGS] = {0}, total = 0;
    oa_strings parts = {0};

    for (size_t i = 0; i < findings.claim_count; i++)
        counts[findings.claims[i].ruling] += belongs_to(&findings.claims[i], choice);
    for (size_t r = 0; r < OA_RULINGS; r++) {
        total += counts[r];
        if (counts[r] > 0)
            *OA_APPEND(text->arena, parts.items, parts.count) =
                oa_format(text->arena, "%zu %s", counts[r], verbs[r][counts[r] > 1]);
    }
    if (total > 0)
        oa_text_add(text, " Of %s: %s.", oa_counted(text->arena, total, "claim"),
                    oa_listed(text->arena, parts));
}

const char *oa_paper_conclusion(oa_arena *arena, const oa_choice *choice, oa_findings findings)
{
    const tally all = count_paper(choice, findings, NULL),
                means = count_paper(choice, findings, "mean");
    oa_text text = oa_text_new(arena);

    oa_text_add(&text, "%s.", oa_citation(arena, &choice->paper));
    tell_claims(&text, choice, findings);
    if (all.total == 0)
        oa_text_add(&text, " No published figure is judged here.");
    if (means.total > 0)
        oa_text_add(&text, " Of %s", in_words(arena, means, "published mean"));
    if (all.total > means.total)
        oa_text_add(&text, " Of all %s", in_words(arena, all, "published figure"));
    if (all.of[OA_WORSE] > 0)
        oa_text_add(&text, " The errata give a cause for %zu of the %zu not reached.",
                    all.explained, all.of[OA_WORSE]);
    return text.chars;
}

void oa_fill_claims(oa_table *table, const oa_choice *choice, oa_findings findings)
{
    static const char *const titles[] = {"Claim",        "Statement", "Ruling",
                                         "Weakest case", "p",         "A12"};
    for (size_t c = 0; c < OA_COUNT(titles); c++)
        oa_table_add_column(table, NULL, titles[c], c < 4 ? OA_ALIGN_LEFT : OA_ALIGN_RIGHT);
    for (size_t i = 0; i < findings.claim_count; i++) {
        const oa_claim *claim = &findings.claims[i];
        if (!belongs_to(claim, choice))
            continue;
        oa_table_start_row(table);
        oa_table_text(table, "%s", claim->item->label)->link =
            oa_format(table->arena, "about/%s", claim->item->id);
        oa_table_text(table, "%s", claim->item->title);
        oa_table_text(table, "%s", oa_ruling_names[claim->ruling])->mark =
            oa_ruling_mark(claim->ruling);
        oa_table_text(table, "%s against %s", claim->subject, claim->rival);
        oa_table_p_value(table, claim->p);
        oa_table_shown_as(table, claim->a12, "%.2f", claim->a12);
    }
}

void oa_fill_scorecard(oa_table *table, const oa_choice *choice, oa_findings findings)
{
    oa_table_add_column(table, NULL, "Item", OA_ALIGN_LEFT);
    oa_table_add_column(table, NULL, "Subject", OA_ALIGN_LEFT);
    for (size_t v = 0; v < OA_VERDICT_COUNT; v++)
        oa_table_add_column(table, NULL, oa_verdict_names[v], OA_ALIGN_RIGHT);
    for (size_t i = 0; i < choice->paper.item_count; i++) {
        const oa_item *item = &choice->paper.items[i];
        const bool omitted = oa_same(item->kind->name, "omitted");
        tally sum = {0};
        if (!choice->chosen[i] || oa_is_claim(item))
            continue;
        count_item(&sum, findings, item, NULL);
        oa_table_start_row(table);
        oa_table_text(table, "%s", item->label)->link =
            oa_format(table->arena, "about/%s", item->id);
        oa_table_text(table, "%s%s%s", item->title, omitted ? ". Not regenerated: " : "",
                      omitted ? oa_item_text(item, "reason", "") : "");
        for (size_t v = 0; sum.total > 0 && v < OA_VERDICT_COUNT; v++)
            oa_table_count(table, sum.of[v])->mark =
                sum.of[v] ? oa_verdict_mark((oa_verdict)v) : OA_MARK_MUTED;
    }
}

static bool concerns_choice(oa_arena *arena, const oa_erratum *erratum, const oa_choice *choice)
{
    bool found = !*erratum->table;
    for (size_t i = 0; i < choice->paper.item_count; i++)
        found |=
            choice->chosen[i] && oa_matches(arena, erratum->table, choice->paper.items[i].number);
    return found;
}

static const char *subject_of(oa_arena *arena, const oa_erratum *erratum)
{
    const char *const fields[] = {erratum->table, erratum->algorithm, erratum->problem,
                                  erratum->statistic};
    oa_text text = oa_text_new(arena);
    for (size_t i = 0; i < OA_COUNT(fields); i++)
        if (*fields[i] && !oa_same(fields[i], "*"))
            oa_text_add(&text, "%s%s",
                        text.length                   ? "; "
                        : i == 0 && *fields[i] <= '9' ? "Table "
                                                      : "",
                        oa_listed(arena, oa_split(arena, fields[i], " ")));
    return text.length ? oa_format(arena, "%s. ", text.chars) : "";
}

void oa_add_errata(oa_document *document, const oa_choice *choice)
{
    oa_arena *arena = document->arena;
    bool started = false;
    for (size_t i = 0; i < choice->paper.erratum_count; i++) {
        const oa_erratum *erratum = &choice->paper.errata[i];
        if (!concerns_choice(arena, erratum, choice))
            continue;
        if (!started)
            oa_add_subsection(document, oa_format(arena, "%s/errata", choice->paper.id),
                              "Errata and known causes");
        started = true;
        oa_add_item(document, "%s%s", subject_of(arena, erratum), erratum->reason);
    }
}
