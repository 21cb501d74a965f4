/* Child processes, and the guard that kills their groups when optarena has gone. */
#include "config.h"

#include "harness/plugin/process.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "harness/plugin/heartbeat.h"

enum { MOST_GROUPS = 16384, MOST_DESCRIPTORS = 65536 };

static int guard_line = -1;
static pid_t leading_worker;

void oa_add_word(oa_arena *arena, oa_strings *words, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *word = oa_vformat(arena, format, arguments);
    va_end(arguments);
    *OA_APPEND(arena, words->items, words->count) = word;
}

void oa_close_from(int first)
{
#ifdef HAVE_CLOSEFROM
    closefrom(first);
#else
    const long limit = sysconf(_SC_OPEN_MAX);
    for (int file = first;
         file < (limit > 0 && limit < MOST_DESCRIPTORS ? limit : MOST_DESCRIPTORS); file++)
        close(file);
#endif
}

bool oa_make_pipe(int ends[2], oa_error *error)
{
    if (pipe(ends) != 0)
        return oa_fail(error, "cannot make a pipe: %s", strerror(errno));
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    return true;
}

/* It hears of each group that starts, and negated of each that ends. The line closes only when
 * optarena ends. */
static _Noreturn void guard(int line)
{
    static pid_t groups[MOST_GROUPS];
    size_t count = 0;

    setsid();
    dup2(line, STDIN_FILENO);
    oa_close_from(STDOUT_FILENO);
    for (pid_t news; recv(STDIN_FILENO, &news, sizeof news, MSG_WAITALL) == sizeof news;) {
        if (news > 0 && count < MOST_GROUPS)
            groups[count++] = news;
        for (size_t i = 0; news < 0 && i < count; i++)
            if (groups[i] == -news)
                groups[i] = groups[--count];
    }
    while (count > 0)
        kill(-groups[--count], SIGKILL);
    _exit(0);
}

static void start_guard(void)
{
    int ends[2];
    signal(SIGPIPE, SIG_IGN); /* a child that has gone is found out by reading */
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return;
    if (fork() == 0)
        guard(ends[1]);
    close(ends[1]);
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    guard_line = ends[0];
}

static void tell_guard(pid_t news)
{
    send(guard_line, &news, sizeof news, 0);
}

static bool leads_groups(void)
{
    return !oa_in_worker() || leading_worker == getpid();
}

void oa_lead_groups(void)
{
    if (leads_groups())
        return;
    leading_worker = getpid();
    start_guard();
}

pid_t oa_fork(oa_error *error)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    const bool leads = leads_groups();
    if (!oa_in_worker())
        pthread_once(&once, start_guard);

    const pid_t pid = fork();
    if (pid < 0)
        oa_error_set(error, OA_FAILED, "cannot start a process: %s; try fewer threads",
                     strerror(errno));
    else if (leads)
        setpgid(pid, pid); /* in both, since either may come first */
    if (pid == 0 && leads) {
        tell_guard(getpid());
        signal(SIGTTOU, SIG_IGN);
    }
    return pid;
}

/* The descriptors are first moved out of the way, since one may stand where another belongs. */
static _Noreturn void become(const oa_launch *launch)
{
    int moved[OA_LAUNCH_FILES];
    oa_arena arena = {0};
    char **words = OA_NEW(&arena, char *, launch->words.count + 1);

    for (int i = 0; i < OA_LAUNCH_FILES; i++) {
        const int otherwise = i == STDIN_FILENO ? open("/dev/null", O_RDONLY) : STDERR_FILENO;
        moved[i] = fcntl(launch->files[i] ? launch->files[i] : otherwise, F_DUPFD, OA_LAUNCH_FILES);
    }
    for (int i = 0; i < OA_LAUNCH_FILES; i++)
        if (i <= STDERR_FILENO || launch->files[i])
            dup2(moved[i], i);
        else
            close(i);
    oa_close_from(OA_LAUNCH_FILES);

    for (size_t i = 0; i < launch->environment.count; i++)
        putenv(oa_copy_text(&arena, launch->environment.items[i]));
    for (size_t i = 0; i < launch->words.count; i++)
        words[i] = oa_copy_text(&arena, launch->words.items[i]);
    signal(SIGPIPE, SIG_DFL);
    if (words[0] && (!launch->folder || chdir(launch->folder) == 0))
        execvp(words[0], words);
    _exit(OA_CANNOT_START);
}

pid_t oa_start_program(const oa_launch *launch, oa_error *error)
{
    const pid_t pid = oa_fork(error);
    if (pid == 0)
        become(launch);
    return pid;
}

/* It stays a zombie, so that its number cannot go to another process before the group is killed. */
static bool has_ended(pid_t pid, bool wait)
{
    siginfo_t news = {0};
    while (waitid(P_PID, (id_t)pid, &news, WEXITED | WNOWAIT | (wait ? 0 : WNOHANG)) != 0)
        if (errno != EINTR)
            return true;
    return news.si_pid != 0;
}

int oa_end_process(pid_t pid, double seconds, bool *killed)
{
    int status = 0;
    for (long nap = 50000; seconds > 0 && !has_ended(pid, false); nap += nap < 20000000 ? nap : 0) {
        nanosleep(&(struct timespec){0, nap}, NULL);
        seconds -= 1e-9 * (double)nap;
        oa_note_progress();
    }
    if (killed)
        *killed = !has_ended(pid, false);
    kill(pid, SIGKILL);
    if (leads_groups()) {
        kill(-pid, SIGKILL);
        tell_guard(-pid);
    }
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
        ;
    return status;
}

int oa_run_program(oa_launch launch, oa_text *output, oa_error *error)
{
    int ends[2];
    char bytes[16384];
    if (!oa_make_pipe(ends, error))
        return -1;
    if (output)
        launch.files[STDOUT_FILENO] = ends[1];

    const pid_t pid = oa_start_program(&launch, error);
    close(ends[1]);
    for (ssize_t count; output && (count = read(ends[0], bytes, sizeof bytes)) != 0;)
        if (count > 0)
            oa_text_add_bytes(output, bytes, (size_t)count);
        else if (errno != EINTR)
            break;
    close(ends[0]);
    return pid > 0 && has_ended(pid, true) ? oa_end_process(pid, 0, NULL) : -1;
}

bool oa_did_not_start(int status)
{
    return WIFEXITED(status) && WEXITSTATUS(status) == OA_CANNOT_START;
}

const char *oa_ending_text(oa_arena *arena, int status)
{
    if (WIFSIGNALED(status))
        return oa_format(arena, "crashed (%s)", strsignal(WTERMSIG(status)));
    return oa_format(arena, "ended with status %d", WEXITSTATUS(status));
}
