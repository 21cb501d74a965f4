/* A program at the other end of two pipes, and lines of words and numbers. */
#ifndef OA_CHANNEL_H
#define OA_CHANNEL_H

#include "harness/plugin/process.h"

/* The descriptors of a program that does not talk on its standard input and output. */
enum { OA_SIDE_IN = 3, OA_SIDE_OUT = 4 };

/* Start with {0}. */
typedef struct {
    pid_t pid;
    int to, from;
    oa_arena arena;
    oa_text outgoing, incoming;
    size_t taken;      /* of `incoming` */
    double time_limit; /* for a line */
    bool timed_out;
} oa_channel;

/* Starts the program with the pipes on its standard input and output, or else on the side. */
bool oa_channel_open(oa_channel *channel, oa_launch launch, bool on_the_side, oa_error *error);

/* Sends `outgoing`, and then the end of the input. */
void oa_channel_hang_up(oa_channel *channel);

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

#endif
