/* Starting and ending other programs, so that none outlives optarena. */
#ifndef OA_PROCESS_H
#define OA_PROCESS_H

#include <sys/types.h>

#include "support/text.h"

enum { OA_LAUNCH_FILES = 5, OA_CANNOT_START = 127 };

typedef struct {
    oa_strings words;
    oa_strings environment; /* each NAME=VALUE */
    const char *folder;     /* to work in, or NULL */

    /* What becomes its descriptor 0, 1, ...: one of ours, or 0 for none. Where there is none, it
     * reads nothing and writes to our standard error. */
    int files[OA_LAUNCH_FILES];
} oa_launch;

void oa_add_word(oa_arena *arena, oa_strings *words, const char *format, ...) OA_PRINTF(3, 4);

/* Both ends close when a program is started. */
bool oa_make_pipe(int ends[2], oa_error *error);

/* A process that leads a group of its own, unless this one is a worker. Like fork, with -1 and the
 * error on failure. The group is killed if optarena ends, even by SIGKILL. */
pid_t oa_fork(oa_error *error);

/* Lets a worker too give each of its processes a group, which is killed if the worker ends. */
void oa_lead_groups(void);

/* The program ends with OA_CANNOT_START if it is not found. */
pid_t oa_start_program(const oa_launch *launch, oa_error *error);

/* Gives it `seconds` to end by itself, kills it and its group, and returns its wait status.
 * `*killed`, if wanted, says whether it had to be. */
int oa_end_process(pid_t pid, double seconds, bool *killed);

/* Runs the program to its end and returns its wait status; -1 with the error if it cannot. What it
 * prints goes to `output`, unless that is NULL. */
int oa_run_program(oa_launch launch, oa_text *output, oa_error *error);

bool oa_did_not_start(int status);

/* "crashed (Segmentation fault)", "ended with status 3" */
const char *oa_ending_text(oa_arena *arena, int status);

void oa_close_from(int first);

#endif
