/* Shows how far a study has come. */
#include "cli/progress.h"

#include <math.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "cli/command.h"

/* A log gets a line after this long, if more than the second is left; then ever more rarely. */
enum { FIRST_LINE_SECONDS = 2, LONG_SECONDS = 10 };

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

cli_progress cli_progress_start(void)
{
    return (cli_progress){now(), isatty(STDERR_FILENO), FIRST_LINE_SECONDS};
}

void cli_progress_show(void *progress, size_t done, size_t total, double seconds_left)
{
    static const char full[] = "##############################";
    const int width = sizeof full - 1;
    cli_progress *self = progress;
    const double elapsed = now() - self->start;
    char left[64] = "";

    if (seconds_left >= 0 && seconds_left < 1e9) {
        const unsigned long seconds = (unsigned long)lround(seconds_left);
        snprintf(left, sizeof left, ", about %lu:%02lu:%02lu left", seconds / 3600,
                 seconds / 60 % 60, seconds % 60);
    }
    if (self->on_terminal && total > 0) {
        fprintf(stderr, "\r[%-*.*s] %zu/%zu runs%s\033[K", width,
                (int)((double)done / (double)total * width), full, done, total, left);
    } else if (elapsed >= self->next_line && seconds_left > LONG_SECONDS) {
        cli_notice("%zu of %zu runs done%s", done, total, left);
        self->next_line = 4 * elapsed + LONG_SECONDS;
    }
}

double cli_progress_end(const cli_progress *progress)
{
    if (progress->on_terminal)
        fputs("\r\033[K", stderr);
    return now() - progress->start;
}
