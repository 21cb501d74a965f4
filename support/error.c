#include "support/error.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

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

enum { LONGEST = 48 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool alike(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Edit distance without regard to case. Exchanging two neighbours is the commonest slip and the
 * cheapest edit. */
static size_t distance(const char *a, const char *b)
{
    enum { SWAP = 1, EDIT = 2 };
    const size_t rows = strnlen(a, LONGEST), columns = strnlen(b, LONGEST);
    size_t d[LONGEST + 1][LONGEST + 1];

    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = EDIT * (i + j);
                continue;
            }
            d[i][j] = smaller(smaller(d[i - 1][j], d[i][j - 1]) + EDIT,
                              d[i - 1][j - 1] + (alike(a[i - 1], b[j - 1]) ? 0 : EDIT));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                d[i][j] = smaller(d[i][j], d[i - 2][j - 2] + SWAP);
        }
    return d[rows][columns];
}

void oa_suggest(oa_suggestion *suggestion, const char *name)
{
    const size_t shorter = smaller(strlen(name), strlen(suggestion->typed));
    size_t d = distance(suggestion->typed, name);

    /* "population" for "pop", "rosen" for "rosenbrock" */
    if (shorter >= 3 && strncmp(name, suggestion->typed, shorter) == 0)
        d = smaller(d, 3);
    if (!suggestion->nearest[0] || d < suggestion->distance) {
        snprintf(suggestion->nearest, sizeof suggestion->nearest, "%s", name);
        suggestion->distance = d;
    }
}

void oa_error_unknown(oa_error *error, const char *kind, const oa_suggestion *suggestion,
                      const char *way_out)
{
    if (suggestion->nearest[0])
        oa_error_set(error, OA_BAD_INPUT, "unknown %s \"%.200s\"; did you mean \"%s\"? %s", kind,
                     suggestion->typed, suggestion->nearest, way_out);
    else
        oa_error_set(error, OA_BAD_INPUT, "unknown %s \"%.200s\". %s", kind, suggestion->typed,
                     way_out);
}
