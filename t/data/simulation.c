/* A slow problem that notes each point in the file "paid". It crashes where its first variable
 * exceeds $CRASH_AT, and hangs where it exceeds $HANG_AT or after $STOP_AT points,
 * which the file "hangs" shows. */
#include <optarena.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static double setting(const char *name)
{
    return getenv(name) ? strtod(getenv(name), NULL) : INFINITY;
}

static void objective(const double *x, size_t dim, double *f, const void *data)
{
    static double calls;
    if (x[0] > setting("CRASH_AT"))
        raise(SIGKILL);
    if (x[0] > setting("HANG_AT") || ++calls > setting("STOP_AT")) {
        fclose(fopen("hangs", "w"));
        sleep(100);
    }
    usleep(300);
    f[0] = (x[0] - 1) * (x[0] - 1) + (x[1] + 2) * (x[1] + 2);

    FILE *log = fopen("paid", "a");
    fprintf(log, "%a %a %d\n", x[0], x[1], (int)getpid());
    fclose(log);
}

static const oa_variable variables[] = {{"a", NULL, -5, 5}, {"b", NULL, -5, 5}};

OA_PROBLEM(simulation) = {.dim = 2, .variables = variables, .objective = objective};
