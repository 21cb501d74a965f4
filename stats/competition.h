/* The scores by which the CEC competitions ranked their entries. Higher is better. */
#ifndef OA_COMPETITION_H
#define OA_COMPETITION_H

#include "support/arena.h"

/* Each is out of 50, and the score is their sum. */
typedef struct {
    double errors, ranks;
} oa_score_halves;

/* CEC 2017: 50 min(SE) / SE and 50 min(SR) / SR, where SE is the weighted sum of an entry's mean
 * errors and SR that of its ranks by them; ties share their mean rank. `means` has a row of
 * `entries` for each problem, and `weights` a number. */
oa_score_halves *oa_cec2017_scores(oa_arena *arena, const double *means, const double *weights,
                                   size_t problems, size_t entries);

typedef struct {
    const double *errors, *evals;
    size_t count;
} oa_trials;

/* CEC 2022: how often a run of `a` beats one of `b`, by the lower error or at equal errors by the
 * fewer evaluations. A full tie counts a half. The U-score sums this over rivals and problems. */
double oa_trial_wins(oa_trials a, oa_trials b);

#endif
