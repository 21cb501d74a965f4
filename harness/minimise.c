/* The library's entry points. */
#include "config.h"

#include <locale.h>
#ifdef HAVE_XLOCALE_H
#include <xlocale.h>
#endif

#include "harness/catalogue.h"
#include "harness/registry.h"

const char *oa_algorithm_id(size_t position)
{
    return oa_algorithm_at(position) ? oa_algorithm_at(position)->id : NULL;
}

/* The caller's locale may have a decimal comma, which specs do not. */
static oa_method *find_method(oa_arena *arena, const char *spec, oa_error *error)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), before = uselocale(plain);
    oa_method *method = oa_find_method(arena, spec ? spec : OA_DEFAULT_ALGORITHM, error);
    uselocale(before);
    if (plain)
        freelocale(plain);
    return method;
}

static bool minimise(oa_arena *arena, const oa_problem *given, const oa_options *options, double *x,
                     oa_solution *solution, oa_error *error)
{
    oa_problem record = *given;
    record.id = record.id ? record.id : "the problem";
    oa_job job = {find_method(arena, options->algorithm, error),
                  .budget.evals = options->evals ? options->evals : 50000,
                  .handling.tolerance = options->tolerance, .seed = options->seed};
    oa_result result;

    job.problem = job.method ? oa_make_problem(arena, &record, (oa_spec){record.id}, error) : NULL;
    if (!job.problem)
        return false;
    if (job.problem->objectives > 1)
        return oa_refuse(
            error, "oa_minimise takes one objective; load the problem as a plug-in for several");
    if (!oa_check_pairing(job.method, job.problem, error) ||
        !oa_execute(arena, &job, &result, error))
        return false;
    memcpy(x, result.x, result.dim * sizeof *x);
    *solution = (oa_solution){result.best, result.violation, result.feasible, result.spent.evals,
                              result.best_at.evals};
    return true;
}

static bool guarded(oa_arena *arena, const oa_problem *problem, const oa_options *options,
                    double *x, oa_solution *solution, oa_error *error)
{
    if (setjmp(*arena->escape))
        return oa_fail(error, "out of memory");
    return minimise(arena, problem, options, x, solution, error);
}

bool oa_minimise(const oa_problem *problem, oa_options options, double *x, oa_solution *solution,
                 oa_error *error)
{
    jmp_buf escape;
    oa_arena arena = {.escape = &escape};
    const bool done = guarded(&arena, problem, &options, x, solution, error);
    oa_arena_free(&arena);
    return done;
}
