/* Every shipped paper's data is read, and all of its studies are planned. */
#include "reports/paper/selection.h"
#include "reports/paper/tally.h"
#include "t/tap.h"

int main(void)
{
    oa_arena arena = {0};
    oa_error error = {0};
    oa_strings ids;

    require(oa_paper_ids(&arena, &ids, &error), &error);
    for (size_t i = 0; i < ids.count; i++) {
        const oa_settings none = {0};
        oa_selection selection;
        oa_plan full = {0}, quick = {0};
        require(oa_select_items(&arena, (oa_strings){&ids.items[i], 1}, true, &selection, &error) &&
                    oa_plan_selection(&arena, &selection, false, &none, &full, &error) &&
                    oa_plan_selection(&arena, &selection, true, &none, &quick, &error),
                &error);
        ok(quick.run_count > 0 && quick.run_count < full.run_count,
           "%s is planned, with fewer runs under --quick", ids.items[i]);
        const oa_paper *paper = &selection.papers->paper;
        size_t unmarked = 0, unplaced = 0;
        for (const oa_erratum *e = paper->errata; e < paper->errata + paper->erratum_count; e++)
            unmarked += !e->experiment != (strncmp(e->reason, "Conjecture: ", 12) == 0);
        for (const oa_item *c = paper->items; oa_is_claim(c); c++)
            unplaced += oa_is_our_question(c) == (oa_item_text(c, "place", NULL) != NULL);
        ok(paper->controls[0] && unmarked == 0 && unplaced == 0,
           "%s has a control, an experiment or a mark for each erratum, and a place for each claim",
           ids.items[i]);
        const oa_item *item = selection.papers->paper.items;
        ok(oa_same(item->kind->name, "claim"), "%s starts with its claims", ids.items[i]);
        while (oa_same(item->kind->name, "claim"))
            item++;
        if (oa_same(ids.items[i], "rao"))
            ok(item->published_count == (size_t)6 * 25 * 5,
               "Rao's Table 1 has five figures for 6 algorithms on 25 functions");
    }
    oa_arena_free(&arena);
    return done_testing();
}
