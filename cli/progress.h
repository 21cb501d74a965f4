/* The time left, on standard error: with a bar on a terminal, and otherwise in a few lines. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double start;
    bool on_terminal;
    double next_line; /* in seconds from the start */
} cli_progress;

cli_progress cli_progress_start(void);

typedef struct {
    char text[64];
} cli_remark;

/* ", about 0:02:10 left"; empty for NAN. */
cli_remark cli_time_left(double seconds_left);

/* `progress` is a cli_progress. */
void cli_progress_show(void *progress, size_t done, size_t total, double seconds_left);

/* Clears the bar and returns the seconds since the start. */
double cli_progress_end(const cli_progress *progress);

#endif
