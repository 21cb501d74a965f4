/* A claim that some algorithms beat others, decided by rank-sum tests over the item's problems. */
#include "reports/paper/kind.h"
#include "reports/study/conclusion.h"
#include "reports/study/fronts.h"

#include "stats/adjust.h"

typedef struct {
    const char *subject, *rival;
    oa_rank_sum overall;
    oa_duel_tally tally;
} pairing;

typedef struct {
    pairing *items;
    size_t count;
    oa_indicator indicator;
} pairings;

static bool read_duel(const oa_context *context, const char *text, pairings *pairs, oa_error *error)
{
    oa_arena *arena = context->arena;
    const oa_strings sides = oa_split(arena, text, ">");
    const oa_strings rivals = oa_split(arena, sides.count == 2 ? sides.items[1] : "", ",");

    if (rivals.count == 0)
        return oa_refuse(error, "expected duel = ALGORITHM > RIVAL, RIVAL, ...");
    for (size_t r = 0; r < rivals.count; r++) {
        bool met = false;
        for (size_t p = 0; p < context->problems.count; p++)
            met |= oa_item_cell(context, sides.items[0], context->problems.items[p]) &&
                   oa_item_cell(context, rivals.items[r], context->problems.items[p]);
        if (!met)
            return oa_refuse(error,
                             "%s and %s meet on none of this item's problems; check the labels",
                             sides.items[0], rivals.items[r]);
        *OA_APPEND(arena, pairs->items, pairs->count) = (pairing){sides.items[0], rivals.items[r]};
    }
    return true;
}

static bool read_pairings(const oa_context *context, pairings *pairs, oa_error *error)
{
    const oa_strings duels = oa_item_texts(context->arena, context->item, "duel");
    *pairs = (pairings){0};
    for (size_t d = 0; d < duels.count || d == 0; d++)
        if (!read_duel(context, duels.count ? duels.items[d] : "", pairs, error))
            return oa_item_error(context->item, "duel", error);
    return oa_parse_indicator(oa_item_text(context->item, "indicator", "auto"), &pairs->indicator,
                              error) ||
           oa_item_error(context->item, "indicator", error);
}

static bool check(const oa_context *context, oa_error *error)
{
    pairings pairs;
    return read_pairings(context, &pairs, error);
}

static bool remeasure(const oa_context *context, oa_indicator indicator, oa_error *error)
{
    for (size_t s = 0; indicator && s < context->study_count; s++)
        for (size_t c = 0; c < oa_cell_count(&context->studies[s]); c++)
            if (!oa_remeasure(context->arena, context->store, &context->studies[s].cells[c],
                              indicator, error))
                return false;
    return true;
}

static void test_pairing(const oa_context *context, pairing *pair)
{
    oa_rank_sum *strata = OA_NEW(context->arena, oa_rank_sum, context->problems.count);
    double *p = OA_NEW(context->arena, double, context->problems.count);
    size_t count = 0;

    for (size_t i = 0; i < context->problems.count; i++) {
        const oa_cell *ours = oa_item_cell(context, pair->subject, context->problems.items[i]);
        const oa_cell *theirs = oa_item_cell(context, pair->rival, context->problems.items[i]);
        if (!ours || !theirs)
            continue;
        strata[count] = oa_test_cells(context->arena, ours, theirs);
        p[count] = strata[count].p;
        count++;
    }
    pair->overall = oa_stratified_rank_sum(strata, count);
    oa_holm_adjust(p, count, p);
    for (size_t i = 0; i < count; i++)
        ++*(!(p[i] < OA_ALPHA)    ? &pair->tally.ties
            : strata[i].a12 < 0.5 ? &pair->tally.wins
                                  : &pair->tally.losses);
}

static oa_table *start_table(const oa_context *context)
{
    static const char *const titles[] = {"Algorithm", "Rival",  "Wins",     "Ties",  "Losses",
                                         "A12",       "Effect", "Holm's p", "Ruling"};
    oa_table *table = oa_add_table(context->document, context->item->id, context->caption);
    table->key_columns = 2;
    for (size_t c = 0; c < OA_COUNT(titles); c++)
        oa_table_add_column(table, NULL, titles[c],
                            c < 2 || c == 6 || c == 8 ? OA_ALIGN_LEFT : OA_ALIGN_RIGHT);
    oa_table_add_note(table,
                      "On %s. p is that of van Elteren's rank-sum test over them all, corrected "
                      "for the number of rows. A12 is the chance that a run beats one of the "
                      "rival's on the same problem. Wins and losses count the problems that "
                      "differ by themselves, with Holm's correction within the row.",
                      oa_listed(context->arena, context->problems));
    return table;
}

static void add_row(oa_table *table, const pairing *pair, const oa_claim *row)
{
    oa_table_start_row(table);
    oa_table_text(table, "%s", pair->subject);
    oa_table_text(table, "%s", pair->rival);
    oa_table_count(table, pair->tally.wins);
    oa_table_count(table, pair->tally.ties);
    oa_table_count(table, pair->tally.losses);
    oa_table_shown_as(table, row->a12, "%.2f", row->a12);
    oa_table_text(table, "%s", oa_effect_word(row->a12));
    oa_table_p_value(table, row->p);
    oa_table_text(table, "%s", oa_ruling_names[row->ruling])->mark = oa_ruling_mark(row->ruling);
}

static bool is_weaker(const oa_claim *a, const oa_claim *b)
{
    static const int strength[] = {[OA_FAILS] = 0, [OA_INCONCLUSIVE] = 1, [OA_HOLDS] = 2};
    return a->ruling == b->ruling ? a->a12 < b->a12 : strength[a->ruling] < strength[b->ruling];
}

static bool add(const oa_context *context, oa_error *error)
{
    pairings pairs;
    if (!read_pairings(context, &pairs, error) || !remeasure(context, pairs.indicator, error))
        return false;

    double *p = OA_NEW(context->arena, double, pairs.count);
    for (size_t i = 0; i < pairs.count; i++) {
        test_pairing(context, &pairs.items[i]);
        p[i] = pairs.items[i].overall.p;
    }
    oa_holm_adjust(p, pairs.count, p);

    oa_table *table = start_table(context);
    oa_claim *claim =
        OA_APPEND(context->arena, context->findings->claims, context->findings->claim_count);
    for (size_t i = 0; i < pairs.count; i++) {
        const pairing *pair = &pairs.items[i];
        oa_claim row = {context->item, OA_INCONCLUSIVE,      pair->subject, pair->rival,
                        p[i],          1 - pair->overall.a12};
        if (p[i] < OA_ALPHA)
            row.ruling = row.a12 > 0.5 ? OA_HOLDS : OA_FAILS;
        add_row(table, pair, &row);
        if (i == 0 || is_weaker(&row, claim))
            *claim = row;
    }
    return true;
}

OA_KIND(claim) = {"claim", "duel indicator", .check = check, .add = add};
