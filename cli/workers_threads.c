/* The workers of the plain program: threads, which need no start and no end. */
#include "cli/workers.h"

bool cli_workers_start(void)
{
    return true;
}

bool cli_workers_run(const oa_runner *runner, const oa_plan *plan, const oa_backlog *backlog,
                     oa_sink sink, size_t *done, oa_error *error)
{
    return oa_run_backlog(runner, plan, backlog, sink, done, error);
}

void cli_workers_end(void)
{
}
