/* The gate inside an interpreter's process. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "harness/plugin/existing/client_library.h"
#include "harness/plugin/existing/session_bytes.h"
#include "harness/plugin/outcome_bytes.h"

enum { NANOSECONDS_BETWEEN_SIGNS = 50000000 };

static struct {
    oa_arena arena;
    oa_job job;
    oa_session session;
    bool is_open;
    int line;
    int64_t next_sign;
} client;

static const char *open_session(const char *arguments)
{
    oa_session_terms terms;
    char *word;

    oa_arena_free(&client.arena);
    client.line = (int)strtol(arguments, &word, 10);
    client.is_open = *word && oa_unpack_session(&client.arena, word + 1, &client.job, &terms);
    if (client.is_open)
        oa_session_open(&client.session, &client.job, terms);
    return client.is_open ? "yes" : "no";
}

static const char *close_session(void)
{
    oa_result result;
    const bool done = oa_gate_close(&client.session.gate, &client.arena, &result);
    const oa_text bytes = oa_pack_outcome(&client.arena, client.job.problem, done ? &result : NULL,
                                          &client.session.error);
    client.is_open = false;
    return oa_to_hex(&client.arena, bytes.chars, bytes.length);
}

const char *oa_client_say(const char *message)
{
    if (!client.is_open)
        return strncmp(message, "open ", 5) == 0 ? open_session(message + 5) : "no";
    if (oa_same(message, "close"))
        return close_session();
    const oa_session_state state = oa_session_status(&client.session);
    return oa_to_hex(&client.arena, &state, sizeof state);
}

static void give_sign_of_life(void)
{
    struct timespec time;
    char line[32];

    clock_gettime(CLOCK_MONOTONIC, &time);
    const int64_t now = (int64_t)time.tv_sec * 1000000000 + time.tv_nsec;
    if (now < client.next_sign)
        return;
    const int length =
        snprintf(line, sizeof line, "spent %" PRIu64 "\n", client.session.gate.run.spent.evals);
    if (write(client.line, line, (size_t)length) == length)
        client.next_sign = now + NANOSECONDS_BETWEEN_SIGNS;
}

long oa_client_values(const double *numbers, size_t outer, size_t inner, double *values)
{
    const long count =
        client.is_open ? oa_session_evaluate(&client.session, numbers, outer, inner, values) : 0;
    if (count != 0)
        give_sign_of_life();
    return count;
}

/* With one variable, several numbers would pass for several points. */
double oa_client_value(const double *point, size_t length)
{
    double value;
    const bool overflows = length > 1 && client.is_open && client.job.problem->dim == 1;
    return oa_client_values(point, overflows ? 0 : 1, length, &value) ? value : NAN;
}
