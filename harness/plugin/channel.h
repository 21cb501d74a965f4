/* A program at the other end of two pipes, and the lines of the protocol. */
#ifndef OA_CHANNEL_H
#define OA_CHANNEL_H

#include <sys/types.h>

#include "engine/params.h"

/* Start with {0}. */
typedef struct {
    pid_t pid;
    int to, from;
    oa_arena arena;
    oa_text outgoing, incoming;
    size_t taken; /* of `incoming` */
} oa_channel;

/* Starts the program, and puts the greeting and the parameters into `outgoing`. */
bool oa_channel_open(oa_channel *channel, const char *path, const oa_params *params,
                     oa_error *error);

/* Sends `outgoing` and waits for a line, which lasts until the next call. NULL at the end of the
 * program's output: with the status OA_OK if it ended well. */
char *oa_channel_exchange(oa_channel *channel, oa_error *error);

/* Gives the program a moment to end by itself. */
void oa_channel_close(oa_channel *channel);

void oa_add_numbers(oa_text *text, const double *numbers, size_t count);

/* What follows the line's first word if that is `word`; otherwise NULL. */
const char *oa_after_word(const char *line, const char *word);

/* Reads up to `most` numbers and moves on. It stops early at the line's end or at anything else. */
size_t oa_take_numbers(const char **text, double *numbers, size_t most);

/* "crashed (Segmentation fault)", "ended with status 3" */
const char *oa_ending_text(oa_arena *arena, int status);

/* In a child: die with the parent. */
void oa_follow_parent(pid_t parent);

#endif
