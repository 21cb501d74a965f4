/* Mean ranks as bars. */
#include "reports/paper/ranking.h"
#include "reports/plot/plots.h"

static bool add(const oa_context *context, oa_error *error)
{
    oa_ranking ranking;
    if (!oa_rank_as_paper(context, &ranking, error))
        return false;
    const char *caption = oa_format(context->arena, "%s Ranked by %s; shorter is better.",
                                    context->caption, ranking.rule);
    oa_draw_bars(
        oa_add_figure(context->document, context->item->id, caption),
        &(oa_bar_plot){.axis = {"Mean rank", OA_SCALE_LINEAR, 0, (double)ranking.friedman.k},
                       .names = context->algorithms.items,
                       .values = ranking.friedman.mean_ranks,
                       .count = ranking.friedman.k});
    return true;
}

OA_KIND(rank_chart) = {"rank-chart", OA_RANKING_KEYS, .check = oa_check_ranking, .add = add};
