/* Who computes the runs: threads in optarena, ranks in optarena-mpi. */
#ifndef CLI_WORKERS_H
#define CLI_WORKERS_H

#include "harness/study/runner.h"

/* False in a process that has served as a worker and is done. */
bool cli_workers_start(void);

/* As oa_run_backlog. */
bool cli_workers_run(const oa_runner *runner, const oa_plan *plan, const oa_backlog *backlog,
                     oa_sink sink, size_t *done, oa_error *error);

void cli_workers_end(void);

#endif
