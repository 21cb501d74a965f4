/* The terminal's table of ranks and wins. */
#include <math.h>

#include "reports/study/comparison.h"
#include "support/utf8.h"

/* With more algorithms, the rest are left to the page. */
enum { MOST_LINES = 15, WIDEST_NAME = 32 };

/* Control characters in a label do not reach the terminal. */
static size_t add_name(oa_text *out, const char *name, size_t width)
{
    size_t length = 0;
    for (uint32_t c; (c = oa_next_character(&name)); length++)
        oa_text_add_character(out, c);
    oa_text_add(out, "%*s", (int)(length < width ? width - length : 0), "");
    return length;
}

const char *oa_ranking_lines(oa_arena *arena, const oa_analysis *analysis,
                             const oa_contest *contest)
{
    const oa_strings names = analysis->study->algorithms;
    const double *ranks = analysis->friedman.mean_ranks;
    oa_text out = oa_text_new(arena), unseen = oa_text_new(arena);
    size_t width = strlen("Algorithm"), place = 0, shown = 0;
    if (!analysis->has_ranking)
        return NULL;

    for (size_t a = 0; a < names.count; a++) {
        const size_t length = add_name(&unseen, names.items[a], 0);
        width = length > width && length <= WIDEST_NAME ? length : width;
    }
    oa_text_add(&out, "Place  %-*s  Mean rank  Wins  Ties  Losses   A12\n", (int)width,
                "Algorithm");
    for (size_t i = 0; i < names.count; i++) {
        const size_t a = analysis->order[i];
        const oa_duel_tally *tally = &contest->tallies[a];
        place = i > 0 && ranks[a] == ranks[analysis->order[i - 1]] ? place : i + 1;
        if (i >= MOST_LINES && a != contest->control)
            continue;
        shown++;
        oa_text_add(&out, "%5zu  ", place);
        add_name(&out, names.items[a], width);
        oa_text_add(&out, "  %9.2f", ranks[a]);
        if (a == contest->control)
            oa_text_add(&out, "  (the control)");
        else if (!isnan(tally->a12))
            oa_text_add(&out, "  %4zu  %4zu  %6zu  %4.2f", tally->wins, tally->ties, tally->losses,
                        tally->a12);
        oa_text_add(&out, "\n");
    }
    if (shown < names.count)
        oa_text_add(&out, "       and %zu more\n", names.count - shown);
    oa_text_add(
        &out, "Wins and losses are the control's; A12 is the chance that its run is the better.\n");
    return out.chars;
}
