/* Sets a published statistic of a cell against ours, and against the control's. */
#ifndef OA_JUDGING_H
#define OA_JUDGING_H

#include "reports/paper/kind.h"
#include "reports/paper/statistic.h"

/* Our figure in the paper's sign. */
double oa_in_papers_sign(const oa_item *item, const oa_statistic *statistic, double ours);

/* Records the finding. `ours` has no runs if the figure's algorithm is not rerun. */
bool oa_judge_figure(const oa_context *context, const oa_statistic *statistic,
                     const oa_published *figure, const oa_measure *ours, oa_finding *finding,
                     oa_error *error);

/* Of a published mean of the objective. */
bool oa_mean_is_undecided(const oa_context *context, const oa_published *mean, const oa_cell *cell);

/* A published mean rank, or `factor` times one, against our ranks on each problem. */
oa_judgement oa_judge_ranks(const oa_published *figure, const double *ranks, size_t count,
                            double factor);

oa_judgement oa_judge_p(const oa_published *figure, double ours);

/* As many as the paper shows, so that the two can be compared by eye. `figure` may be NULL. */
int oa_digits_like(const oa_published *figure, double ours);

#endif
