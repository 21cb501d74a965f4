/* Imported means and deviations in a study: their ranks, and Welch's test against them. */
#ifndef OA_SUMMARIES_H
#define OA_SUMMARIES_H

#include "reports/document/document.h"
#include "reports/study/analysis.h"
#include "stats/ttest.h"

bool oa_has_summaries(const oa_study *study);

/* Of a cell that has a summary. Only the mean and the deviation are known; all else is NaN. */
oa_outcome oa_outcome_of_summary(oa_arena *arena, const oa_cell *cell);

/* For two cells of which one at least has a summary. It is OA_UNTESTED unless both have a
 * deviation, two runs or more, and no infeasible run. `test` may be NULL. */
oa_duel oa_welch_duel(const oa_analysis *analysis, size_t control, size_t rival, oa_t_test *test);

/* "Wilcoxon's rank-sum test", "Welch's t test", or both with their uses. */
const char *oa_contest_tests(const oa_contest *contest);

/* Each Welch test with its figures. Adds nothing without one. */
void oa_add_welch_table(oa_document *document, const char *id, const oa_analysis *analysis,
                        const oa_contest *contest);

/* What the reader must know of the study's summaries; NULL without any. */
const char *oa_summaries_text(oa_arena *arena, const oa_analysis *analysis,
                              const oa_contest *contest);

#endif
