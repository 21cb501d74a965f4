/* The evaluations and the best value so far of `solve`, on standard error. */
#ifndef CLI_SOLVE_PROGRESS_H
#define CLI_SOLVE_PROGRESS_H

#include "cli/progress.h"
#include "harness/plugin/search_state.h"

typedef struct {
    cli_progress progress;
    uint64_t total; /* of objective evaluations; 0 under another kind of budget */
    size_t objectives;
} cli_solve_progress;

/* `watcher` is a cli_solve_progress. */
void cli_show_search(void *watcher, const oa_search_state *state);

/* Clears the line, and tells how many points failed or came from the journal. */
void cli_end_search(const cli_solve_progress *watcher, const oa_search_state *state);

#endif
