/* A worker gets a status and a point. It answers with a status, then the values or an error. */
#include "harness/plugin/point_workers.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

#include "harness/plugin/clock.h"
#include "harness/plugin/heartbeat.h"
#include "harness/plugin/options.h"
#include "harness/plugin/process.h"

enum { LINE = 3, TICK_MILLISECONDS = 50, SECONDS_TO_END = 3 };

typedef struct {
    pid_t pid; /* 0: none */
    int line;
    oa_paid_point *point; /* NULL while it is idle */
    double deadline;
} worker;

struct oa_point_workers {
    oa_arena *arena;
    const oa_problem *problem;
    worker *all;
    struct pollfd *lines;
    size_t count, busy;
};

static bool put(int line, const void *bytes, size_t length)
{
    return length == 0 || send(line, bytes, length, 0) == (ssize_t)length;
}

static bool get(int line, void *bytes, size_t length)
{
    return length == 0 || recv(line, bytes, length, MSG_WAITALL) == (ssize_t)length;
}

static void report_failure(const oa_error *error)
{
    const oa_point_status status = OA_CRASHED;
    _exit(!(put(LINE, &status, sizeof status) && put(LINE, error, sizeof *error)));
}

static _Noreturn void work(const oa_problem *problem, int line)
{
    static oa_heartbeat unwatched;
    oa_arena arena = {0};
    const oa_batch whole = oa_sample_batch(&arena, problem, 1, 0);
    oa_point_status status;

    dup2(STDERR_FILENO, STDOUT_FILENO);
    dup2(line, LINE);
    oa_close_from(LINE + 1);
    fcntl(LINE, F_SETFD, FD_CLOEXEC);
    oa_become_worker(&unwatched);
    oa_plugins.on_failure = report_failure;

    while (get(LINE, &status, sizeof status) &&
           get(LINE, (double *)whole.x, problem->dim * sizeof(double))) {
        oa_batch batch = whole;
        batch.f = status == OA_EVALUATED ? whole.f : NULL;
        oa_compute(problem, &batch);
        fflush(stdout);
        put(LINE, &status, sizeof status);
        put(LINE, whole.f, batch.f ? problem->objectives * sizeof(double) : 0);
        put(LINE, whole.g, oa_constraint_count(problem) * sizeof(double));
    }
    if (problem->release)
        problem->release(whole.scratch);
    _exit(0);
}

oa_point_workers *oa_point_workers_new(oa_arena *arena, const oa_problem *problem, size_t count)
{
    const oa_point_workers workers = {arena, problem, OA_NEW(arena, worker, count),
                                      OA_NEW(arena, struct pollfd, count), count};
    oa_lead_groups(); /* a worker that hangs must go with all that it has started */
    return oa_arena_copy(arena, &workers, 1, sizeof workers);
}

bool oa_has_idle_worker(const oa_point_workers *workers)
{
    return workers->busy < workers->count;
}

static bool start(worker *self, const oa_problem *problem, oa_error *error)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return oa_fail(error, "cannot start a process: %s; try a smaller -j", strerror(errno));
    fflush(stdout); /* or the worker would write it again */
    const pid_t pid = oa_fork(error);
    if (pid == 0)
        work(problem, ends[1]);
    close(ends[1]);
    if (pid < 0)
        close(ends[0]);
    *self = (worker){pid < 0 ? 0 : pid, ends[0]};
    return pid > 0;
}

/* A program's own time limit comes first, since its message says more. */
bool oa_hand_out(oa_point_workers *workers, oa_paid_point *point, oa_error *error)
{
    worker *self = workers->all;
    while (self->point)
        self++;
    if (self->pid == 0 && !start(self, workers->problem, error))
        return false;
    self->point = point;
    self->deadline = oa_seconds_now() + oa_plugins.time_limit + 0.5;
    workers->busy++;
    put(self->line, &point->status, sizeof point->status); /* if it has gone, the answer shows it */
    put(self->line, point->x, workers->problem->dim * sizeof(double));
    return true;
}

static void receive(const oa_point_workers *workers, worker *self, bool has_answered,
                    oa_error *cause)
{
    const oa_problem *problem = workers->problem;
    oa_paid_point *point = self->point;
    oa_point_status status;
    const bool speaks = has_answered && get(self->line, &status, sizeof status);

    if (speaks && status == point->status &&
        get(self->line, point->f,
            status == OA_EVALUATED ? problem->objectives * sizeof(double) : 0) &&
        get(self->line, point->g, oa_constraint_count(problem) * sizeof(double)))
        return;

    const bool explains = speaks && status == OA_CRASHED && get(self->line, cause, sizeof *cause);
    const int ending = oa_end_process(self->pid, has_answered ? SECONDS_TO_END : 0, NULL);
    close(self->line);
    self->pid = 0;
    point->status = OA_CRASHED;
    if (!has_answered)
        oa_error_set(cause, OA_FAILED,
                     "%s gave no value within the time limit of %g s. If it is only slow, raise "
                     "--time-limit.",
                     problem->id, oa_plugins.time_limit);
    else if (!explains)
        oa_error_set(cause, OA_FAILED, "%s %s", problem->id,
                     oa_ending_text(workers->arena, ending));
}

oa_paid_point *oa_collect(oa_point_workers *workers, oa_error *cause)
{
    while (workers->busy > 0) {
        for (size_t i = 0; i < workers->count; i++)
            workers->lines[i] =
                (struct pollfd){workers->all[i].point ? workers->all[i].line : -1, POLLIN, 0};
        const bool has_looked =
            poll(workers->lines, (nfds_t)workers->count, TICK_MILLISECONDS) >= 0;
        oa_note_progress();

        for (size_t i = 0; has_looked && i < workers->count; i++) {
            worker *self = &workers->all[i];
            oa_paid_point *point = self->point;
            if (point && (workers->lines[i].revents || oa_seconds_now() > self->deadline)) {
                receive(workers, self, workers->lines[i].revents, cause);
                self->point = NULL;
                workers->busy--;
                return point;
            }
        }
    }
    return NULL;
}

void oa_point_workers_end(oa_point_workers *workers)
{
    for (size_t i = 0; i < workers->count; i++)
        if (workers->all[i].pid)
            close(workers->all[i].line);
    for (size_t i = 0; i < workers->count; i++)
        if (workers->all[i].pid)
            oa_end_process(workers->all[i].pid, SECONDS_TO_END, NULL);
}
