/* TAP for tests in C: call the checks, then `return done_testing()`. */
#ifndef T_TAP_H
#define T_TAP_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/text.h"

static int tap_count, tap_failures;

static inline OA_PRINTF(2, 0) bool tap_report(bool passed, const char *name, va_list arguments)
{
    tap_failures += !passed;
    printf("%sok %d - ", passed ? "" : "not ", ++tap_count);
    vprintf(name, arguments);
    putchar('\n');
    fflush(stdout);
    return passed;
}

static inline OA_PRINTF(2, 3) bool ok(bool passed, const char *name, ...)
{
    va_list arguments;
    va_start(arguments, name);
    tap_report(passed, name, arguments);
    va_end(arguments);
    return passed;
}

/* Passes when |got - expected| <= tolerance. */
static inline OA_PRINTF(4, 5) bool near(double got, double expected, double tolerance,
                                        const char *name, ...)
{
    const bool passed = got == expected || fabs(got - expected) <= tolerance;
    va_list arguments;
    va_start(arguments, name);
    tap_report(passed, name, arguments);
    va_end(arguments);
    if (!passed)
        printf("# got %.17g, expected %.17g within %g\n", got, expected, tolerance);
    return passed;
}

static inline bool is_text(const char *got, const char *expected, const char *name)
{
    const bool passed = ok(got && oa_same(got, expected), "%s", name);
    if (!passed)
        printf("# got \"%s\", expected \"%s\"\n", got ? got : "(null)", expected);
    return passed;
}

/* A check that is known to fail, for `reason`; with NULL, an ordinary one. `make check` fails when
 * a known miss passes, so that the list of them stays true. */
static inline OA_PRINTF(3, 4) bool ok_unless(const char *reason, bool passed, const char *name, ...)
{
    va_list arguments;
    va_start(arguments, name);
    tap_failures += !passed && !reason;
    printf("%sok %d - ", passed ? "" : "not ", ++tap_count);
    vprintf(name, arguments);
    printf("%s%s\n", reason ? " # TODO " : "", reason ? reason : "");
    fflush(stdout);
    va_end(arguments);
    return passed;
}

static inline void skip(const char *name, const char *reason)
{
    printf("ok %d - %s # SKIP %s\n", ++tap_count, name, reason);
}

/* Ends the test when a step that the rest depends on has failed. */
static inline void require(bool done, const oa_error *error)
{
    if (!done) {
        printf("Bail out! %s\n", error->message);
        exit(1);
    }
}

/* A file of the source tree; outside `make check`, run tests from its top folder. */
static inline const char *source_path(oa_arena *arena, const char *path)
{
    const char *source = getenv("OPTARENA_SOURCE");
    return oa_format(arena, "%s/%s", source ? source : ".", path);
}

static inline int done_testing(void)
{
    printf("1..%d\n", tap_count);
    return tap_failures > 0;
}

#endif
