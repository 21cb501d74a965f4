#include "harness/plugin/channel.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "harness/paths.h"
#include "harness/plugin/plugin.h"

enum { LONGEST_LINE = 256 << 20, CANNOT_START = 127 };

void oa_follow_parent(pid_t parent)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
        _exit(1);
}

const char *oa_ending_text(oa_arena *arena, int status)
{
    if (WIFSIGNALED(status))
        return oa_format(arena, "crashed (%s)", strsignal(WTERMSIG(status)));
    return oa_format(arena, "ended with status %d", WEXITSTATUS(status));
}

/* The clients are put on the interpreter's path, so that a script needs no copy of its own. */
static void become(oa_arena *arena, const char *path)
{
    const char *clients = oa_data_folder(arena, "clients", NULL), *known = getenv("PYTHONPATH");
    const char *python = getenv("OPTARENA_PYTHON"), *octave = getenv("OPTARENA_OCTAVE");

    signal(SIGPIPE, SIG_DFL);
    path = path[0] == '/' ? path : oa_format(arena, "./%s", path);
    if (oa_ends_with(path, ".py")) {
        setenv("PYTHONPATH", known ? oa_format(arena, "%s:%s", clients, known) : clients, 1);
        python = python ? python : "python3";
        execlp(python, python, "-B", path, (char *)NULL);
    } else if (oa_ends_with(path, ".m")) {
        octave = octave ? octave : "octave-cli";
        execlp(octave, octave, "--quiet", "--norc", "--no-history", "--path", clients, path,
               (char *)NULL);
    } else {
        execl(path, path, (char *)NULL);
    }
}

bool oa_channel_open(oa_channel *channel, const char *path, const oa_params *params,
                     oa_error *error)
{
    const pid_t parent = getpid();
    int input[2], output[2];

    signal(SIGPIPE, SIG_IGN);
    if (pipe2(input, O_CLOEXEC) != 0 || pipe2(output, O_CLOEXEC) != 0)
        return oa_fail(error, "cannot make a pipe: %s", strerror(errno));
    channel->pid = fork();
    if (channel->pid < 0)
        return oa_fail(error, "cannot start a process: %s", strerror(errno));
    if (channel->pid == 0) {
        oa_follow_parent(parent);
        if (dup2(input[0], STDIN_FILENO) >= 0 && dup2(output[1], STDOUT_FILENO) >= 0)
            become(&channel->arena, path);
        _exit(CANNOT_START);
    }
    close(input[0]);
    close(output[1]);
    channel->to = input[1];
    channel->from = output[0];
    channel->incoming = oa_text_new(&channel->arena);
    channel->outgoing = oa_text_new(&channel->arena);
    oa_text_add(&channel->outgoing, "optarena 1\n");
    for (size_t i = 0; i < oa_param_count(params->declared); i++)
        oa_text_add(&channel->outgoing, "parameter %s %.17g\n", params->declared[i].name,
                    params->values[i]);
    return true;
}

/* A program that has stopped reading is found out by what it writes, or by its end. */
static void send_all(oa_channel *channel)
{
    for (size_t sent = 0; sent < channel->outgoing.length;) {
        const ssize_t count =
            write(channel->to, channel->outgoing.chars + sent, channel->outgoing.length - sent);
        if (count < 0 && errno != EINTR)
            break;
        sent += count > 0 ? (size_t)count : 0;
    }
    channel->outgoing.length = 0;
}

static void explain_end(oa_channel *channel, oa_error *error)
{
    int status = 0;
    waitpid(channel->pid, &status, 0);
    channel->pid = -1;
    if (WIFEXITED(status) && WEXITSTATUS(status) == CANNOT_START)
        oa_error_set(error, OA_FAILED,
                     "its program could not be started. A .py file needs python3, a .m "
                     "file needs Octave, and any other must be executable.");
    else
        oa_error_set(error, status == 0 ? OA_OK : OA_FAILED, "its program %s",
                     oa_ending_text(&channel->arena, status));
}

char *oa_channel_exchange(oa_channel *channel, oa_error *error)
{
    oa_text *text = &channel->incoming;
    char bytes[65536], *end;

    send_all(channel);
    text->length -= channel->taken;
    memmove(text->chars, text->chars + channel->taken, text->length + 1);
    for (size_t seen = 0; !(end = memchr(text->chars + seen, '\n', text->length - seen));) {
        struct pollfd readable = {channel->from, POLLIN, 0};
        seen = text->length;
        if (seen > LONGEST_LINE || poll(&readable, 1, (int)(1000 * oa_plugins.time_limit)) == 0) {
            oa_error_set(error, OA_FAILED,
                         "its program gave no whole line within the time limit of %g s. Flush "
                         "the output after each line, or raise --time-limit.",
                         oa_plugins.time_limit);
            return NULL;
        }
        const ssize_t count = read(channel->from, bytes, sizeof bytes);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            explain_end(channel, error);
            return NULL;
        }
        oa_text_add_bytes(text, bytes, count > 0 ? (size_t)count : 0);
    }
    channel->taken = (size_t)(end + 1 - text->chars);
    end[end > text->chars && end[-1] == '\r' ? -1 : 0] = '\0';
    return text->chars;
}

void oa_channel_close(oa_channel *channel)
{
    if (channel->pid == 0)
        return;
    send_all(channel);
    close(channel->to);
    if (channel->pid > 0) {
        poll(&(struct pollfd){channel->from, 0, 0}, 1, 2000); /* wakes when the program hangs up */
        kill(channel->pid, SIGKILL);
        waitpid(channel->pid, NULL, 0);
    }
    close(channel->from);
    oa_arena_free(&channel->arena);
}

void oa_add_numbers(oa_text *text, const double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++)
        oa_text_add(text, " %.17g", numbers[i]);
}

const char *oa_after_word(const char *line, const char *word)
{
    const size_t length = strlen(word);
    if (strncmp(line, word, length) != 0 ||
        (line[length] && line[length] != ' ' && line[length] != '\t'))
        return NULL;
    return line + length + strspn(line + length, " \t");
}

size_t oa_take_numbers(const char **text, double *numbers, size_t most)
{
    size_t count = 0;
    for (char *end; count < most; count++, *text = end + strspn(end, " \t")) {
        numbers[count] = strtod(*text, &end);
        if (end == *text || (*end && *end != ' ' && *end != '\t'))
            break;
    }
    return count;
}
