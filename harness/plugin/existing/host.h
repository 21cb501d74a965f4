/* An interpreter that stays for many runs of one file; the other side is in clients/.
 *
 * We send a message: its length in ten digits, then lines. It answers with lines that each begin
 * with a word, and then "end". Its first answer comes unasked: "version" and "library".
 *
 *   survey FOLDER Python only: "kind", "file" and "package" for the file, which is not run
 *   load [ENTRY]  "entry", "argument" and "open" for what can be called; or "raised", "missing"
 *   begin         forgets all earlier runs; in Python a fork serves until "finish"
 *   gate MESSAGE  "said" and the answer of oa_client_say
 *   call ...      "seconds", and "raised FILE<tab>LINE<tab>MESSAGE" if it did not return
 *   finish AUDIT  "file" and "package" for what was loaded, if AUDIT is 1
 *
 * During a call the library sends "spent N". Without it the host sends "evaluate OUTER INNER X...",
 * and gets the message "COUNT VALUE..." as from oa_session_evaluate. */
#ifndef OA_HOST_H
#define OA_HOST_H

#include "harness/plugin/channel.h"
#include "harness/plugin/existing/session.h"
#include "harness/plugin/interpreter.h"
#include "harness/plugin/sources.h"

/* Start with the first two. */
typedef struct {
    oa_interpreter interpreter;
    const char *path; /* absolute */
    oa_channel channel;
    int output; /* a file of what it has printed */
    bool has_library;
    bool in_trial; /* its evaluations are no progress */
    char version[128];
} oa_host;

static inline bool oa_host_is_running(const oa_host *host)
{
    return host->channel.pid > 0;
}

bool oa_host_start(oa_host *host, oa_error *error);
void oa_host_stop(oa_host *host);

/* `session` serves the pipe, and may be NULL. After a failure the host has stopped. */
bool oa_host_ask(oa_host *host, oa_arena *arena, const char *message, oa_session *session,
                 oa_strings *answer, oa_error *error);

/* What follows the word in the first line that begins with it, or NULL. */
const char *oa_answer_to(oa_strings answer, const char *word);

/* Adds an answer's files to the sources, and its packages to their setting. */
void oa_add_loaded(oa_sources *sources, oa_strings answer);

/* A "raised" line for people: the place, the message and the text of that line. */
const char *oa_raised_text(oa_arena *arena, const char *raised);

/* The end of what it has printed since the last time. */
oa_text oa_host_take_output(oa_host *host, oa_arena *arena);

#endif
