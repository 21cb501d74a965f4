/* A paper's findings, summed up at the head of its page. */
#ifndef OA_SCORECARD_H
#define OA_SCORECARD_H

#include "reports/paper/selection.h"
#include "reports/paper/tally.h"

/* Added before the paper's items and filled after them. Each is NULL if no chosen item needs it. */
typedef struct {
    oa_table *agreement, *claims, *questions, *verdicts;
    oa_figure *plot;
} oa_scorecard;

oa_scorecard oa_start_scorecard(oa_document *document, const oa_choice *choice, bool quick);
void oa_fill_scorecard(oa_scorecard card, const oa_choice *choice, oa_findings findings);

/* A paragraph on the paper's figures and claims. */
const char *oa_paper_conclusion(oa_arena *arena, const oa_paper *paper, oa_findings findings);

#endif
