/* Rank 0 runs the command, hands out one run at a time and alone writes the store. The other ranks
 * rebuild each task from its specs, and refuse it if their key differs. */
#include <mpi.h>
#include <stdlib.h>
#include <time.h>

#include "cli/workers.h"
#include "harness/plugin/outcome_bytes.h"
#include "harness/plugin/plugin.h"
#include "testfuncs/cec/data.h"

enum { ORDER, OUTCOME, DISMISSAL };
static const double commit_seconds = 0.25;

static int rank_count;
static size_t outstanding;

/* Strings follow: the values of oa_cec_variables, then those of order_texts. */
typedef struct {
    oa_protocol protocol;
    uint64_t task, number, constraints;
    double time_limit;
} order;

/* MPI's own waiting spins, which would take a processor from the ranks that compute. */
static bool has_mail(int source, MPI_Status *status)
{
    int arrived = 0;
    for (int tries = 0; tries < 20 && !arrived; tries++)
        MPI_Iprobe(source, MPI_ANY_TAG, MPI_COMM_WORLD, &arrived, status);
    if (!arrived)
        nanosleep(&(struct timespec){0, 50000}, NULL);
    return arrived;
}

static oa_text receive(oa_arena *arena, MPI_Status *status)
{
    int length;
    MPI_Get_count(status, MPI_BYTE, &length);
    const oa_text bytes = {arena, OA_NEW(arena, char, (size_t)length + 1), (size_t)length};
    MPI_Recv(bytes.chars, length, MPI_BYTE, status->MPI_SOURCE, status->MPI_TAG, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return bytes;
}

static void send_order(int rank, const oa_plan *plan, oa_pending pending)
{
    const oa_cell *cell = plan->tasks[pending.task].cell;
    const order head = {cell->protocol, pending.task, pending.number, cell->constraints,
                        oa_plugins.time_limit};
    const char *const order_texts[] = {
        cell->algorithm,    cell->problem, cell->algorithm_spec,
        cell->problem_spec, cell->key,     oa_plugins.results ? oa_plugins.results : "."};
    oa_arena arena = {0};
    oa_text bytes = oa_text_new(&arena);

    oa_text_add_bytes(&bytes, (const char *)&head, sizeof head);
    for (size_t i = 0; i < OA_COUNT(oa_cec_variables); i++) {
        const char *folder = getenv(oa_cec_variables[i]);
        oa_text_add_bytes(&bytes, folder ? folder : "", folder ? strlen(folder) + 1 : 1);
    }
    for (size_t i = 0; i < OA_COUNT(order_texts); i++)
        oa_text_add_bytes(&bytes, order_texts[i], strlen(order_texts[i]) + 1);
    MPI_Send(bytes.chars, (int)bytes.length, MPI_BYTE, rank, ORDER, MPI_COMM_WORLD);
    oa_arena_free(&arena);
    outstanding++;
}

/* A worker's tasks, by their number in the plan; each is set up when it is first ordered. */
typedef struct {
    oa_arena arena;
    oa_task *tasks;
    size_t count;
} shelf;

static const oa_task *task_for(shelf *known, const order *head, const char *text, oa_error *error)
{
    while (known->count <= head->task)
        (void)OA_APPEND(&known->arena, known->tasks, known->count);
    oa_task *task = &known->tasks[head->task];
    if (task->problem)
        return task;

    oa_cell *cell = OA_NEW(&known->arena, oa_cell, 1);
    const char **const fields[] = {&cell->algorithm,    &cell->problem, &cell->algorithm_spec,
                                   &cell->problem_spec, &cell->key,     &oa_plugins.results};
    for (size_t i = 0; i < OA_COUNT(oa_cec_variables); i++, text += strlen(text) + 1)
        setenv(oa_cec_variables[i], text, 1);
    for (size_t i = 0; i < OA_COUNT(fields); i++, text += strlen(text) + 1)
        *fields[i] = oa_copy_text(&known->arena, text);
    cell->protocol = head->protocol;
    cell->constraints = head->constraints;
    oa_plugins.may_load = true; /* only a command that runs plug-ins hands out runs */
    oa_plugins.time_limit = head->time_limit;
    if (!oa_revive_task(&known->arena, cell, task, error))
        task->problem = NULL;
    return task->problem ? task : NULL;
}

static void carry_out(shelf *known, oa_text bytes)
{
    order head;
    oa_result result;
    oa_error error;

    memcpy(&head, bytes.chars, sizeof head);
    const oa_task *task = task_for(known, &head, bytes.chars + sizeof head, &error);
    const oa_job job = task ? oa_task_job(task, head.number) : (oa_job){0};
    const bool done =
        task && oa_task_execute(bytes.arena, task, &job, head.number, &result, &error);
    const oa_text outcome =
        oa_pack_outcome(bytes.arena, job.problem, done ? &result : NULL, &error);
    MPI_Send(outcome.chars, (int)outcome.length, MPI_BYTE, 0, OUTCOME, MPI_COMM_WORLD);
}

static void serve(void)
{
    shelf known = {0};
    for (MPI_Status status = {.MPI_TAG = ORDER}; status.MPI_TAG != DISMISSAL;) {
        oa_arena arena = {0};
        while (!has_mail(0, &status))
            ;
        const oa_text bytes = receive(&arena, &status);
        if (status.MPI_TAG == ORDER)
            carry_out(&known, bytes);
        oa_arena_free(&arena);
    }
    oa_dismiss_child();
    oa_arena_free(&known.arena);
}

bool cli_workers_start(void)
{
    int rank, provided;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &rank_count);
    if (rank != 0) {
        serve();
        MPI_Finalize();
    }
    return rank == 0;
}

static bool take_outcome(const oa_task *task, MPI_Status *status, oa_sink sink, oa_error *error)
{
    oa_arena arena = {0};
    const oa_text bytes = receive(&arena, status);
    oa_result result;
    const bool done =
        oa_unpack_outcome(&arena, task->problem, bytes.chars, bytes.length, &result, error) &&
        sink.add(sink.target, task->cell, &result, error);
    oa_arena_free(&arena);
    outstanding--;
    return done;
}

/* After a failure nothing new is handed out, and the runs under way are still taken in. */
bool cli_workers_run(const oa_runner *runner, const oa_plan *plan, const oa_backlog *backlog,
                     oa_sink sink, size_t *done, oa_error *error)
{
    if (rank_count == 1)
        return oa_run_backlog(runner, plan, backlog, sink, done, error);

    oa_arena arena = {0};
    size_t *given = OA_NEW(&arena, size_t, (size_t)rank_count), next = 0, added = 0;
    const double start = MPI_Wtime();
    double last_commit = start;
    oa_error later;
    bool sound = true;

    for (int rank = 1; rank < rank_count && next < backlog->count; rank++)
        send_order(rank, plan, backlog->runs[given[rank] = next++]);
    for (bool last = false; !last;) {
        MPI_Status status;
        if (outstanding > 0 && has_mail(MPI_ANY_SOURCE, &status)) {
            const int rank = status.MPI_SOURCE;
            const bool taken = take_outcome(&plan->tasks[backlog->runs[given[rank]].task], &status,
                                            sink, sound ? error : &later);
            sound = sound && taken;
            added += taken;
            if (sound && next < backlog->count)
                send_order(rank, plan, backlog->runs[given[rank] = next++]);
        }
        last = outstanding == 0 || atomic_load(runner->stop);
        if (last || MPI_Wtime() - last_commit > commit_seconds) {
            const bool committed = !sink.commit || sink.commit(sink.target, sound ? error : &later);
            sound = sound && committed;
            *done = committed ? added : *done;
            if (runner->progress)
                runner->progress(runner->watcher, *done, backlog->count,
                                 added ? (MPI_Wtime() - start) * (double)(backlog->count - added) /
                                             (double)added
                                       : NAN);
            last_commit = MPI_Wtime();
        }
    }
    oa_arena_free(&arena);
    return sound;
}

void cli_workers_end(void)
{
    if (outstanding > 0) /* interrupted: the runs under way may be long */
        MPI_Abort(MPI_COMM_WORLD, OA_FAILED);
    for (int rank = 1; rank < rank_count; rank++)
        MPI_Send(NULL, 0, MPI_BYTE, rank, DISMISSAL, MPI_COMM_WORLD);
    MPI_Finalize();
}
