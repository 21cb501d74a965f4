/* From a plan to stored runs. */
#include "harness/study/execution.h"

#include <signal.h>

#include "harness/study/plugin_runs.h"

static atomic_bool stop;

static void request_stop(int signal_number)
{
    (void)signal_number;
    atomic_store(&stop, true);
}

/* The first signal stops the runs in good order; a second ends the program. */
static void catch_signals(void (*handler)(int))
{
    const struct sigaction action = {.sa_handler = handler,
                                     .sa_flags = (int)SA_RESETHAND | SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    struct sigaction hang_up; /* nohup has it ignored */
    if (sigaction(SIGHUP, NULL, &hang_up) == 0 && hang_up.sa_handler != SIG_IGN)
        sigaction(SIGHUP, &action, NULL);
}

bool oa_work_through(const oa_execution *how, const oa_plan *plan, const oa_backlog *backlog,
                     oa_sink sink, size_t *done, oa_error *error)
{
    const oa_runner runner = {how->threads, &stop, how->progress, how->watcher};
    catch_signals(request_stop);
    const bool sound = how->run(&runner, plan, backlog, sink, done, error);
    catch_signals(SIG_DFL);
    if (how->finished)
        how->finished(how->watcher, *done, backlog->stored);
    return sound;
}

/* The sink leaves runs uncommitted while another program reads the store. */
static bool work_into(oa_store *store, const oa_execution *how, const oa_plan *plan,
                      const oa_backlog *backlog, oa_sink sink, size_t *done, oa_error *error)
{
    oa_error later;
    const bool sound = oa_work_through(how, plan, backlog, sink, done, error);
    return oa_store_commit(store, sound ? error : &later) && sound;
}

/* A study that has never worked does not displace the one before it. */
static bool withdraw(oa_store *store)
{
    bool withdrawn;
    oa_error later;
    if (oa_store_withdraw(store, &withdrawn, &later) && withdrawn && oa_store_notice)
        oa_store_notice("%s keeps its earlier study and report", oa_store_folder(store));
    return false;
}

bool oa_compute_plan(oa_arena *arena, const oa_execution *how, oa_plan *plan, oa_store *store,
                     oa_error *error)
{
    size_t done = 0;
    if (!oa_record_plugins(arena, plan, oa_store_folder(store), error) ||
        !oa_store_define(store, arena, &plan->results, error) ||
        (how->reruns_plugins && !oa_forget_plugin_runs(arena, plan, store, error)))
        return false;
    const oa_backlog backlog = oa_find_backlog(arena, plan, how->shard);
    oa_clear_logs(arena, plan, &backlog);
    if (!work_into(store, how, plan, &backlog, oa_store_sink(store), &done, error))
        return withdraw(store);
    return done == backlog.count ||
           oa_fail(error,
                   "interrupted with %zu runs to go. The finished ones are kept in %s; repeat the "
                   "same command to go on.",
                   backlog.count - done, oa_store_folder(store));
}

bool oa_repeat_plugin_runs(oa_arena *arena, const oa_execution *how, const oa_plan *plan,
                           oa_store *store, oa_error *error)
{
    const oa_backlog runs = oa_runs_to_repeat(arena, plan);
    const oa_execution quietly = {how->threads, .run = how->run};
    size_t done = 0;
    return runs.count == 0 ||
           work_into(store, &quietly, plan, &runs, oa_repetition_sink(store), &done, error);
}

bool oa_find_imported(oa_arena *arena, const char *folder, oa_plan *plan, oa_error *error)
{
    oa_store *store = oa_store_open(arena, folder, OA_STORE_READ, error);
    const bool done = !store || oa_store_load_all(store, arena, OA_IMPORTED, &plan->imported,
                                                  &plan->imported_count, error);
    oa_store_close(store); /* a store that cannot be opened is reported when it is written to */
    return done;
}
