/* Runs a job whose evaluations may be costly: journalled, side by side, and watched. */
#ifndef OA_SIMULATION_H
#define OA_SIMULATION_H

#include "engine/job.h"
#include "harness/plugin/search_state.h"

/* What `solve` asks for. The first three apply to plug-in problems alone. */
typedef struct oa_simulation {
    const char *folder; /* of the problem's journal, or NULL */
    size_t processes;
    bool survives; /* a crash or the time limit makes a failed point, and the run goes on */
    bool maximises;

    /* Optional. `progress` is called after points, in the run's process. */
    oa_search_state *state;
    void (*progress)(void *watcher, const oa_search_state *state);
    void *watcher;
} oa_simulation;

/* Has `execute` run the job, under its `simulation` or with its `journal`. */
bool oa_simulate(bool (*execute)(oa_arena *, const oa_job *, oa_result *, oa_error *),
                 oa_arena *arena, const oa_job *job, oa_result *result, oa_error *error);

#endif
