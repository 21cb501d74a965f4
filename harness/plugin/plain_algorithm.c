/* The functions of an oa_plain, which find their run in a static variable. */
#include "harness/plugin/plain_algorithm.h"

#include "harness/plugin/plain_gate.h"
#include "harness/plugin/plugin_name.h"
#include "optarena/plain.h"

/* Without a budget of evaluations, a run that never calls `iterate` would never end. */
enum { LONGEST_ITERATION = 10000000 };

static struct {
    oa_run *run;
    oa_plain_gate gate;
    jmp_buf spent;
    uint64_t read; /* a bit for each parameter */
} current;

static double objective(const double *x)
{
    oa_run *run = current.run;
    double value = 0;
    oa_plain_evaluate(run, &current.gate, (oa_plain_points){x, 1, run->dim, 1}, &value);
    if (run->stopped)
        longjmp(current.spent, 1);
    if (run->budget.evals == 0 && run->spent.iterations == 0 &&
        run->spent.evals > LONGEST_ITERATION)
        oa_give_up(run, "it does not call task->iterate, so it needs a budget of --evals");
    return value;
}

static int iterate(void)
{
    return oa_iterate(current.run);
}

static double progress(void)
{
    return oa_progress(current.run);
}

static double uniform(void)
{
    return oa_uniform(current.run);
}

static double normal(void)
{
    return oa_normal(current.run);
}

static double parameter(const char *name, double preset)
{
    const oa_params *params = &oa_gate_of(current.run)->job->method->params;
    const double value = oa_params_get(params, name);
    current.read |= UINT64_C(1) << oa_param_position(params->declared, name);
    return isnan(value) ? preset : value;
}

static void optimise(oa_run *run)
{
    const oa_job *job = oa_gate_of(run)->job;
    const uint64_t evals =
        run->budget.evals || !run->constraints ? run->budget.evals : run->budget.constraint_evals;
    const oa_plain task = {run->dim,
                           oa_coords(run->lower),
                           oa_coords(run->upper),
                           evals,
                           (uint32_t)job->seed,
                           objective,
                           iterate,
                           progress,
                           uniform,
                           normal,
                           parameter};
    const oa_param *declared = job->method->params.declared;
    void (*entry)(const oa_plain *);

    memcpy((void *)&entry, (const void *)&oa_record_of(job->method)->data, sizeof entry);
    current.run = run;
    current.gate = oa_plain_gate_new(run, false);
    current.read = 0;
    if (!setjmp(current.spent))
        entry(&task);
    for (size_t i = 0; i < oa_param_count(declared); i++)
        if (declared[i].kind == OA_PARAM_REAL && !(current.read >> i & 1))
            oa_give_up(run, "unknown parameter: %s; it never asks for one of that name",
                       declared[i].name);
}

oa_plugin_record oa_plain_algorithm(oa_arena *arena, oa_spec spec, const void *symbol)
{
    return (oa_plugin_record){{.title = "A plain C or C++ optimiser",
                               .traits = OA_ANY_OBJECTIVES,
                               .params = oa_params_as_given(arena, spec),
                               .optimise = optimise},
                              .spoils_process = true,
                              .data = symbol};
}
