/* How far a search has come, in memory that outlasts the process in which it runs. */
#ifndef OA_SEARCH_STATE_H
#define OA_SEARCH_STATE_H

#include <stdatomic.h>

#include "harness/plugin/journal.h"

typedef struct {
    double *x, *f, *g; /* as the problem gave them */
    double violation;
    double ranked, cost; /* the violation beyond the tolerance, and the objective to be minimised */
    uint64_t order;      /* of its evaluation, from 1; 0 while there is no best point */
} oa_best_point;

typedef struct {
    uint64_t asked;                 /* points, of which some may be under way */
    uint64_t evals, reused, failed; /* the last two are among the first */
    oa_error first_failure;

    oa_best_point copies[2]; /* the process may be killed while it writes one */
    atomic_uint current;
    size_t size;
} oa_search_state;

/* NULL, with the error, when there is no memory to share. */
oa_search_state *oa_search_state_new(const oa_problem *problem, oa_error *error);
void oa_search_state_free(oa_search_state *state);

static inline const oa_best_point *oa_best_so_far(const oa_search_state *state)
{
    return &state->copies[atomic_load(&state->current)];
}

/* Keeps the candidate if it is the best so far, by the gate's rules and in any order of arrival.
 * Its x, f, g, cost and order are given. False if its values are not finite. */
bool oa_offer_point(oa_search_state *state, const oa_problem *problem, double tolerance,
                    oa_best_point candidate);

#endif
