/* Error messages, and the names that they suggest for a mistyped one. */
#include "support/error.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "support/arena.h"

void oa_error_set(oa_error *error, oa_status status, const char *format, ...)
{
    char message[sizeof error->message]; /* an argument may be the old message */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    memcpy(error->message, message, strlen(message) + 1);
    error->status = status;
}

void oa_error_prefix(oa_error *error, const char *format, ...)
{
    char place[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    oa_error_set(error, error->status, "%s: %s", place, error->message);
}

/* Exchanging two neighbours is the commonest slip and the cheapest edit. */
enum { LONGEST = 48, SWAP = 1, EDIT = 2, PART = 3 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Case and punctuation tell no names apart: CMA_ES is cma-es. */
static void simplify(const char *name, char plain[LONGEST + 1])
{
    size_t length = 0;
    for (; *name && length < LONGEST; name++)
        if (!strchr("-_./ ", *name))
            plain[length++] = (char)tolower((unsigned char)*name);
    plain[length] = '\0';
}

static size_t edit_distance(const char *a, const char *b)
{
    const size_t rows = strlen(a), columns = strlen(b);
    size_t d[LONGEST + 1][LONGEST + 1];

    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = EDIT * (i + j);
                continue;
            }
            d[i][j] = smaller(smaller(d[i - 1][j], d[i][j - 1]) + EDIT,
                              d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : EDIT));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                d[i][j] = smaller(d[i][j], d[i - 2][j - 2] + SWAP);
        }
    return d[rows][columns];
}

/* SIZE_MAX unless `typed` is a plausible slip for `name`. A short name allows little: one letter
 * turns "goa" into "woa", which is another algorithm. */
static size_t distance(const char *typed, const char *name)
{
    const size_t length = strlen(typed), shorter = smaller(length, strlen(name));
    const size_t allowed = length < 4 ? SWAP : length < 6 ? EDIT : 2 * EDIT;
    const size_t edits = edit_distance(typed, name);
    /* "population" for "pop", "rosen" for "rosenbrock", "vessel" for "pressure-vessel" */
    const bool is_part = (shorter >= 3 && strncmp(name, typed, shorter) == 0) ||
                         (length >= 4 && strstr(name, typed));

    return is_part ? smaller(edits, PART) : edits <= allowed ? edits : SIZE_MAX;
}

void oa_suggest(oa_suggestion *suggestion, const char *name)
{
    char plain_typed[LONGEST + 1], plain_name[LONGEST + 1];
    simplify(suggestion->typed, plain_typed);
    simplify(name, plain_name);
    const size_t d = distance(plain_typed, plain_name), room = OA_COUNT(suggestion->nearest);

    if (d == SIZE_MAX || (suggestion->count > 0 && d > suggestion->distance))
        return;
    if (d < suggestion->distance)
        suggestion->count = 0;
    for (size_t i = 0; i < smaller(suggestion->count, room); i++)
        if (strcmp(suggestion->nearest[i], name) == 0)
            return;
    if (suggestion->count < room)
        snprintf(suggestion->nearest[suggestion->count], sizeof *suggestion->nearest, "%s", name);
    suggestion->count++;
    suggestion->distance = d;
}

void oa_error_unknown(oa_error *error, const char *kind, const oa_suggestion *suggestion,
                      const char *way_out)
{
    const size_t count = suggestion->count <= OA_COUNT(suggestion->nearest) ? suggestion->count : 0;
    char question[sizeof suggestion->nearest + 64] = "";
    size_t length = 0;

    for (size_t i = 0; i < count; i++) {
        const char *before = i == 0 ? "; did you mean" : i + 1 < count ? "," : " or";
        length += (size_t)snprintf(question + length, sizeof question - length, "%s \"%s\"", before,
                                   suggestion->nearest[i]);
    }
    oa_error_set(error, OA_BAD_INPUT, "unknown %s \"%.200s\"%s%c %s", kind, suggestion->typed,
                 question, count ? '?' : '.', way_out);
}
