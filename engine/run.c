/* What a run offers its algorithm besides evaluations: the loop, parameters and memory. */
#include "engine/gate.h"

/* A method that never gets as far as the objective would never spend a budget of evaluations. */
static bool has_stalled(oa_gate *gate)
{
    const oa_run *run = &gate->run;
    const uint64_t paid = (run->budget.evals ? run->spent.evals : 0) +
                          (run->budget.constraint_evals ? run->spent.constraint_evals : 0);
    gate->idle_iterations = paid == gate->paid ? gate->idle_iterations + 1 : 0;
    gate->paid = paid;
    return gate->idle_iterations > OA_MOST_IDLE_ITERATIONS;
}

void oa_show(oa_run *run, const oa_population *members)
{
    oa_gate_of(run)->shown = members;
}

bool oa_iterate(oa_run *run)
{
    oa_gate *gate = oa_gate_of(run);
    if (gate->job->follow)
        gate->job->follow(gate->job->observer, run, gate->shown, gate->answer);
    if (run->budget.iterations ? run->spent.iterations == run->budget.iterations
                               : has_stalled(gate))
        run->stopped = true;
    run->spent.iterations += !run->stopped;
    return !run->stopped;
}

static double larger_share(double share, uint64_t spent, uint64_t limit)
{
    const double other = limit != 0 ? (double)spent / (double)limit : 0;
    return other > share ? other : share;
}

double oa_progress(const oa_run *run)
{
    const uint64_t finished = run->spent.iterations - (run->spent.iterations > 0);
    double share = larger_share(0, run->spent.evals, run->budget.evals);
    share = larger_share(share, run->spent.constraint_evals, run->budget.constraint_evals);
    return larger_share(share, finished, run->budget.iterations);
}

static uint64_t fewer_left(uint64_t left, uint64_t spent, uint64_t limit, uint64_t each)
{
    const uint64_t other = limit != 0 ? (limit - spent + each - 1) / each : left;
    return other < left ? other : left;
}

uint64_t oa_iterations_left(const oa_run *run, uint64_t evals_each)
{
    const uint64_t each = evals_each > 0 ? evals_each : 1;
    uint64_t left = fewer_left(UINT64_MAX, run->spent.iterations, run->budget.iterations, 1);
    left = fewer_left(left, run->spent.evals, run->budget.evals, each);
    if (run->constraints > 0)
        left = fewer_left(left, run->spent.constraint_evals, run->budget.constraint_evals, each);
    return left > 0 ? left : 1;
}

double oa_real(oa_run *run, const char *name)
{
    const oa_params *params = &oa_gate_of(run)->job->method->params;
    const size_t i = oa_param_position(params->declared, name);
    if (i == oa_param_count(params->declared))
        oa_give_up(run, "it reads the parameter \"%s\", which it does not declare", name);
    return params->values[i];
}

size_t oa_whole(oa_run *run, const char *name)
{
    const double value = oa_real(run, name);
    if (!(value >= 0 && value <= 0x1p53))
        oa_give_up(run, "it reads the parameter \"%s\" as a count, but that is %g", name, value);
    return (size_t)value;
}

const double *oa_list(oa_run *run, const char *name)
{
    return oa_whole(run, name) > 0 ? oa_params_list(&oa_gate_of(run)->job->method->params, name)
                                   : NULL;
}

void *oa_alloc(oa_run *run, size_t count, size_t size)
{
    return oa_arena_alloc(&oa_gate_of(run)->arena, count, size);
}

void *oa_gate_workspace(oa_gate *gate, size_t size)
{
    if (size > gate->workspace_size) {
        gate->workspace_size = 2 * size;
        gate->workspace = oa_arena_alloc(&gate->arena, 2, size);
    }
    return gate->workspace;
}

void oa_give_up(oa_run *run, const char *format, ...)
{
    oa_gate *gate = oa_gate_of(run);
    va_list arguments;
    va_start(arguments, format);
    const char *reason = oa_vformat(&gate->arena, format, arguments);
    va_end(arguments);
    oa_error_set(gate->error, OA_FAILED, "%s", reason);
    longjmp(gate->escape, 1);
}
