/* Shows how far a study has come. */
#include "cli/progress.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "cli/command.h"
#include "harness/plugin/clock.h"

/* A log gets a line after this long, if more than the second is left; then ever more rarely. */
enum { FIRST_LINE_SECONDS = 2, LONG_SECONDS = 10 };

cli_remark cli_time_left(double seconds_left)
{
    cli_remark left = {""};
    if (seconds_left >= 0 && seconds_left < 1e9) {
        const unsigned long seconds = (unsigned long)lround(seconds_left);
        snprintf(left.text, sizeof left.text, ", about %lu:%02lu:%02lu left", seconds / 3600,
                 seconds / 60 % 60, seconds % 60);
    }
    return left;
}

cli_progress cli_progress_start(void)
{
    return (cli_progress){oa_seconds_now(), isatty(STDERR_FILENO), FIRST_LINE_SECONDS};
}

void cli_progress_show(void *progress, size_t done, size_t total, double seconds_left)
{
    static const char full[] = "##############################";
    const int width = sizeof full - 1;
    cli_progress *self = progress;
    const double elapsed = oa_seconds_now() - self->start;
    const cli_remark left = cli_time_left(seconds_left);

    if (self->on_terminal && total > 0) {
        fprintf(stderr, "\r[%-*.*s] %zu/%zu runs%s\033[K", width,
                (int)((double)done / (double)total * width), full, done, total, left.text);
    } else if (elapsed >= self->next_line && seconds_left > LONG_SECONDS) {
        cli_notice("%zu of %zu runs done%s", done, total, left.text);
        self->next_line = 4 * elapsed + LONG_SECONDS;
    }
}

double cli_progress_end(const cli_progress *progress)
{
    if (progress->on_terminal)
        fputs("\r\033[K", stderr);
    return oa_seconds_now() - progress->start;
}
