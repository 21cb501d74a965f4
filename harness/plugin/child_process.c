/* Runs jobs in a child process and watches it. Each thread keeps its child for as long as all goes
 * well, since making one costs as much as a whole run. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/plugin/channel.h"
#include "harness/plugin/outcome_bytes.h"
#include "harness/plugin/plugin.h"

enum { LINE = 3, TICK_MILLISECONDS = 50, MOST_KNOWN = 512 };

/* A job is sent as it is, so the child must have been forked after its parts were made. */
static _Thread_local struct {
    pid_t pid; /* 0: none. It dies with its thread. */
    int line;
    atomic_uint *beats;
    const void *known[MOST_KNOWN];
    size_t known_count;
} child;

/* Only ever set in a child. */
static atomic_uint *heartbeat;

void oa_note_progress(void)
{
    if (heartbeat)
        atomic_store_explicit(heartbeat, atomic_load_explicit(heartbeat, memory_order_relaxed) + 1,
                              memory_order_relaxed);
}

static void observe(void *observer, const oa_run *run, const oa_population *batch)
{
    (void)observer, (void)run, (void)batch;
    oa_note_progress();
}

/* The length, then the bytes. */
static void report(const oa_problem *problem, const oa_result *result, const oa_error *error)
{
    oa_arena arena = {0};
    const oa_text bytes = oa_pack_outcome(&arena, problem, result, error);
    fflush(stdout);
    if (send(LINE, &bytes.length, sizeof bytes.length, MSG_NOSIGNAL) < 0 ||
        send(LINE, bytes.chars, bytes.length, MSG_NOSIGNAL) < 0 || !result)
        _exit(0);
    oa_arena_free(&arena);
}

static void report_failure(const oa_error *error)
{
    report(NULL, NULL, error);
}

/* What a run's programs take counts as its time. */
static double programs_seconds(void)
{
    struct rusage used = {0};
    getrusage(RUSAGE_CHILDREN, &used);
    return (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
           1e-6 * (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec);
}

/* The child keeps none of the parent's files, and what it prints goes to standard error. */
static _Noreturn void work(int line, pid_t parent)
{
    oa_job job;
    setpgid(0, 0);
    oa_follow_parent(parent);
    signal(SIGTTOU, SIG_IGN);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    dup2(line, LINE);
    fcntl(LINE, F_SETFD, FD_CLOEXEC);
    closefrom(LINE + 1);
    heartbeat = child.beats;
    oa_plugins.on_failure = report_failure;

    while (recv(LINE, &job, sizeof job, MSG_WAITALL) == sizeof job) {
        oa_arena arena = {0};
        oa_result result = {0};
        oa_error error;
        const double before = programs_seconds();
        job.cancel = NULL;
        job.observe = observe;
        srand((unsigned)job.seed); /* for a plug-in that calls rand */
        const bool done = oa_execute(&arena, &job, &result, &error);
        result.seconds += programs_seconds() - before;
        report(job.problem, done ? &result : NULL, &error);
        oa_arena_free(&arena);
    }
    _exit(0);
}

/* Ends the child with all that it has started, and returns how it ended. */
static int dismiss(void)
{
    int status = 0;
    kill(-child.pid, SIGKILL);
    kill(child.pid, SIGKILL);
    waitpid(child.pid, &status, 0);
    close(child.line);
    munmap(child.beats, sizeof *child.beats);
    child.pid = 0;
    return status;
}

static bool start(oa_error *error)
{
    const pid_t parent = getpid();
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return oa_fail(error, "cannot start a process: %s; try fewer threads", strerror(errno));

    child.beats =
        mmap(NULL, sizeof *child.beats, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    const pid_t pid = child.beats == MAP_FAILED ? -1 : fork();
    if (pid == 0)
        work(ends[1], parent);
    if (pid < 0) {
        oa_error_set(error, OA_FAILED, "cannot start a process: %s; try fewer threads",
                     strerror(errno));
        close(ends[0]);
    }
    close(ends[1]);
    child.line = ends[0];
    child.pid = pid < 0 ? 0 : pid;
    return pid > 0;
}

/* Whether this thread has seen the part before; from now on it has. */
static bool is_known(const void *part)
{
    for (size_t i = 0; i < child.known_count && i < MOST_KNOWN; i++)
        if (child.known[i] == part)
            return true;
    child.known[child.known_count++ % MOST_KNOWN] = part;
    return false;
}

static bool is_whole(const oa_text *bytes)
{
    size_t length = SIZE_MAX;
    if (bytes->length >= sizeof length)
        memcpy(&length, bytes->chars, sizeof length);
    return bytes->length >= sizeof length && bytes->length - sizeof length >= length;
}

/* Reads the outcome, unless the child ends, the run stalls or it is cancelled. */
static bool watch(const oa_job *job, oa_text *bytes, oa_error *error)
{
    char piece[16384];
    unsigned last = 0;
    for (double idle = 0; !is_whole(bytes);) {
        if (job->cancel && atomic_load(job->cancel))
            return oa_fail(error, "interrupted");
        if (idle > oa_plugins.time_limit + 0.5)
            return oa_fail(error,
                           "it hung: no evaluation within the time limit of %g s. If it is only "
                           "slow, raise --time-limit.",
                           oa_plugins.time_limit);
        if (poll(&(struct pollfd){child.line, POLLIN, 0}, 1, TICK_MILLISECONDS) <= 0) {
            idle = atomic_load(child.beats) == last ? idle + TICK_MILLISECONDS / 1000.0 : 0;
            last = atomic_load(child.beats);
            continue;
        }
        const ssize_t count = read(child.line, piece, sizeof piece);
        if (count == 0 || (count < 0 && errno != EINTR))
            return oa_fail(error, "it %s before the run was over",
                           oa_ending_text(bytes->arena, dismiss()));
        oa_text_add_bytes(bytes, piece, count > 0 ? (size_t)count : 0);
    }
    return true;
}

bool oa_execute_apart(oa_arena *arena, const oa_job *job, oa_result *result, oa_error *error)
{
    const bool knows_method = is_known(job->method), knows_problem = is_known(job->problem);
    oa_text bytes = oa_text_new(arena);

    if (child.pid != 0 && !(knows_method && knows_problem))
        dismiss();
    if (child.pid == 0 && !start(error))
        return false;
    send(child.line, job, sizeof *job,
         MSG_NOSIGNAL); /* a child that has gone shows in the answer */
    const bool done = watch(job, &bytes, error) &&
                      oa_unpack_outcome(arena, job->problem, bytes.chars + sizeof(size_t),
                                        bytes.length - sizeof(size_t), result, error);
    if (!done && child.pid != 0)
        dismiss();
    return done;
}
