/* One run from outside: what decides it, and what comes out. */
#ifndef OA_JOB_H
#define OA_JOB_H

#include <stdatomic.h>

#include "engine/problem.h"

/* Raised when a change to the gate or the random streams alters every algorithm's results. */
enum { OA_ENGINE_REVISION = 0 };

/* An algorithm with its parameters. */
typedef struct {
    const oa_algorithm *algorithm;
    oa_params params;
    uint64_t code_hash; /* of code that the id and the revision do not fix */
} oa_method;

/* How algorithms see infeasible points. Results are always judged by the feasibility rules. */
typedef enum {
    OA_RULES,   /* feasible first, then by objective or by summed violation */
    OA_PENALTY, /* objective + weight * sum of squared violations */
    OA_DEB,     /* worst feasible objective so far + summed violation */
    OA_LINEAR,  /* objective + weight * summed violation */
} oa_handling_kind;

enum { OA_MOST_SCALES = 100 };

typedef struct {
    oa_handling_kind kind;
    double weight;
    double tolerance; /* a point is feasible when no constraint misses by more */

    /* None, or for each constraint what its violation is divided by. They stand here, and not
     * behind a pointer, since a handling is sent to other processes as it is. */
    size_t scale_count;
    double scales[OA_MOST_SCALES];
} oa_handling;

typedef struct {
    const oa_method *method;
    const oa_problem *problem;
    oa_budget budget;
    oa_handling handling;
    uint64_t seed;
    double stop_error;    /* the run ends at a feasible point this near the best known; 0: never */
    bool keeps_dominated; /* the front is the whole feasible answer */
    bool samples_diversity;

    /* Optional. The run fails soon after `*cancel` is set, and keeps `*evals_so_far` up to date;
     * `observe` sees each evaluated batch. `follow` sees, between iterations, what the algorithm
     * shows and its answer; either may be NULL. */
    const atomic_bool *cancel;
    _Atomic uint64_t *evals_so_far;
    void (*observe)(void *observer, const oa_run *run, const oa_population *batch);
    void (*follow)(void *observer, const oa_run *run, const oa_population *shown,
                   const oa_population *answer);
    void *observer;

    const double *start; /* a point of the box to begin at, or NULL */

    /* For harness/plugin/simulation.h: the id of the run's journal, or 0; and NULL or its terms. */
    uint64_t journal;
    const struct oa_simulation *simulation;
} oa_job;

/* The best point so far, from this objective evaluation until the trace's next. */
typedef struct {
    double evals, value;
    double violation; /* 0 if feasible */
} oa_trace_point;

/* Of the points that were evaluated just before; see engine/diversity.h. */
typedef struct {
    double evals, value;
} oa_diversity_point;

typedef struct {
    uint64_t number; /* from 1, within a study */
    uint64_t seed;
    double best; /* infinite if no point gave a finite value */
    double violation;
    bool feasible;
    oa_budget spent;
    oa_budget best_at;    /* spent when the best point last improved */
    uint64_t feasible_at; /* constraint evaluations until the first feasible point; 0: none */
    uint64_t repaired;    /* points of an existing file that had to be moved into the box */
    double seconds;       /* processor time: the one field that a seed does not fix */

    double *x; /* the best point, decoded */
    size_t dim;
    oa_trace_point *trace; /* thinned to a few hundred points, whatever the budget */
    size_t trace_length;
    double *front; /* with several objectives: for each design its objectives, then its x */
    size_t front_size;
    oa_trace_point *milestones; /* the improvements that engine/milestones.h asks for */
    size_t milestone_count;
    oa_diversity_point *diversity; /* if the job asked for it */
    size_t diversity_count;
} oa_result;

/* Feasible first; then by objective, or by violation. */
static inline bool oa_result_beats(const oa_result *a, const oa_result *b)
{
    if (a->feasible != b->feasible)
        return a->feasible;
    return a->feasible ? a->best < b->best : a->violation < b->violation;
}

/* The seed of a study's run. Every algorithm gets the same one. */
uint64_t oa_run_seed(uint64_t study_seed, const oa_problem *problem, uint64_t number);

/* Refuses a method that cannot work on the problem. */
bool oa_check_pairing(const oa_method *method, const oa_problem *problem, oa_error *error);

/* Runs the job. The result's arrays come from `arena`. */
bool oa_execute(oa_arena *arena, const oa_job *job, oa_result *result, oa_error *error);

#endif
