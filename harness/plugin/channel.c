/* Exchanges lines with a program, within a time limit. */
#include "harness/plugin/channel.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "harness/plugin/heartbeat.h"
#include "harness/plugin/options.h"

enum { LONGEST_LINE = 256 << 20, TICK_MILLISECONDS = 50, SECONDS_TO_END = 2 };

bool oa_channel_open(oa_channel *channel, oa_launch launch, bool on_the_side, oa_error *error)
{
    int input[2], output[2];
    if (!oa_make_pipe(input, error) || !oa_make_pipe(output, error))
        return false;
    launch.files[on_the_side ? OA_SIDE_IN : STDIN_FILENO] = input[0];
    launch.files[on_the_side ? OA_SIDE_OUT : STDOUT_FILENO] = output[1];
    if (on_the_side) {
        oa_add_word(&channel->arena, &launch.environment, "OPTARENA_IN=/dev/fd/%d", OA_SIDE_IN);
        oa_add_word(&channel->arena, &launch.environment, "OPTARENA_OUT=/dev/fd/%d", OA_SIDE_OUT);
    }
    channel->pid = oa_start_program(&launch, error);
    close(input[0]);
    close(output[1]);
    channel->to = input[1];
    channel->from = output[0];
    channel->incoming = oa_text_new(&channel->arena);
    channel->outgoing = oa_text_new(&channel->arena);
    channel->time_limit = oa_plugins.time_limit;
    return channel->pid > 0;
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

void oa_channel_hang_up(oa_channel *channel)
{
    send_all(channel);
    close(channel->to);
    channel->to = -1;
}

static void explain_end(oa_channel *channel, oa_error *error)
{
    bool killed;
    const int status = oa_end_process(channel->pid, channel->time_limit, &killed);
    channel->pid = -1;
    if (killed)
        oa_error_set(error, OA_FAILED,
                     "its program closed its output, but did not end within the time limit of %g s",
                     channel->time_limit);
    else if (oa_did_not_start(status))
        oa_error_set(error, OA_FAILED,
                     "its program could not be started. A .py file needs python3, a .m "
                     "file needs Octave, and any other must be executable.");
    else
        oa_error_set(error, status == 0 ? OA_OK : OA_FAILED, "its program %s",
                     oa_ending_text(&channel->arena, status));
}

/* The watcher of a worker is kept calm meanwhile, since the message here says more. */
static bool becomes_readable(const oa_channel *channel)
{
    for (long tick = 0; (double)(tick * TICK_MILLISECONDS) < 1000 * channel->time_limit; tick++) {
        oa_note_progress();
        if (poll(&(struct pollfd){channel->from, POLLIN, 0}, 1, TICK_MILLISECONDS) > 0)
            return true;
    }
    return false;
}

char *oa_channel_exchange(oa_channel *channel, oa_error *error)
{
    oa_text *text = &channel->incoming;
    char bytes[65536], *end;

    send_all(channel);
    text->length -= channel->taken;
    memmove(text->chars, text->chars + channel->taken, text->length + 1);
    for (size_t seen = 0; !(end = memchr(text->chars + seen, '\n', text->length - seen));) {
        seen = text->length;
        if (seen > LONGEST_LINE || !becomes_readable(channel)) {
            oa_error_set(error, OA_FAILED,
                         "its program gave no whole line within the time limit of %g s. Flush "
                         "the output after each line, or raise --time-limit.",
                         channel->time_limit);
            oa_end_process(channel->pid, 0, NULL);
            channel->pid = -1;
            channel->timed_out = true;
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
    if (channel->pid != 0) {
        oa_channel_hang_up(channel);
        if (channel->pid > 0)
            oa_end_process(channel->pid, SECONDS_TO_END, NULL);
        close(channel->from);
    }
    oa_arena_free(&channel->arena);
    *channel = (oa_channel){0};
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
