/* Sets a run up, lets the algorithm loose, and takes the result from the gate. */
#include <time.h>

#include "engine/capacity.h"
#include "engine/gate.h"
#include "engine/isa.h"
#include "support/hash.h"

extern const oa_kernels OA_EACH_ISA(, oa_kernels, );

/* 48 bits, so that spreadsheets and JSON readers keep every digit. */
uint64_t oa_run_seed(uint64_t study_seed, const oa_problem *problem, uint64_t number)
{
    return oa_hash_number(oa_hash_bytes(study_seed, problem->id, strlen(problem->id)), number) >>
           16;
}

bool oa_check_pairing(const oa_method *method, const oa_problem *problem, oa_error *error)
{
    const oa_algorithm *algorithm = method->algorithm;
    const bool several = algorithm->traits & OA_MULTI_OBJECTIVE;
    if (!(algorithm->traits & OA_ANY_OBJECTIVES) && several != (problem->objectives > 1))
        return oa_refuse(error, "%s is for %s, but %s has %zu. See \"optarena list algorithms\".",
                         algorithm->id, several ? "several objectives" : "one objective",
                         problem->id, problem->objectives);

    if (oa_too_many_members(oa_params_get(&method->params, "pop"), problem->dim))
        return oa_refuse(error,
                         "%s on %s: pop times the number of variables may be 100000000 at most",
                         algorithm->id, problem->id);

    const char *objection =
        algorithm->objection
            ? algorithm->objection(&method->params, problem->dim, problem->variables)
            : NULL;
    return !objection || oa_refuse(error, "%s on %s: %s", algorithm->id, problem->id, objection);
}

static void describe_box(oa_gate *gate)
{
    oa_run *run = &gate->run;
    double *lower = OA_NEW(&gate->arena, double, 4 * run->stride), *upper = lower + run->stride;
    double *width = upper + run->stride, *position = width + run->stride;

    for (size_t j = 0; j < run->stride; j++)
        position[j] = (double)j;
    for (size_t j = 0; j < run->dim; j++) {
        lower[j] = run->variables[j].lower;
        upper[j] = run->variables[j].upper;
        width[j] = upper[j] - lower[j];
    }
    run->lower = (oa_vec *)lower;
    run->upper = (oa_vec *)upper;
    run->width = (oa_vec *)width;
    run->position = (oa_vec *)position;
}

static void note_discrete_group(oa_gate *gate, size_t first)
{
    const oa_variable *variables = gate->run.variables + first;
    const size_t left = gate->run.dim - first, count = left < OA_LANES ? left : OA_LANES;
    oa_discrete_group group = {first, .levels = 1};
    bool needed = false;

    for (size_t j = 0; j < count; j++) {
        needed |= variables[j].kind != OA_CONTINUOUS;
        if (variables[j].kind == OA_SET && variables[j].value_count > group.levels)
            group.levels = variables[j].value_count;
    }
    if (!needed)
        return;
    group.steps = OA_NEW(&gate->arena, double, (1 + group.levels) * OA_LANES);
    group.values = group.steps + OA_LANES;
    for (size_t k = 0; k < (1 + group.levels) * OA_LANES; k++)
        group.steps[k] = NAN;
    for (size_t j = 0; j < count; j++) {
        if (variables[j].kind == OA_INTEGER)
            group.steps[j] = oa_step_of(&variables[j]);
        for (size_t i = 0; variables[j].kind == OA_SET && i < variables[j].value_count; i++)
            group.values[i * OA_LANES + j] = variables[j].values[i];
    }
    *OA_APPEND(&gate->arena, gate->discrete, gate->discrete_count) = group;
}

static void set_up(oa_run *run)
{
    oa_gate *gate = oa_gate_of(run);
    static const oa_kernels *const kernels[OA_ISAS] = {OA_EACH_ISA(&, oa_kernels, )};
    const oa_problem *problem = gate->job->problem;
    oa_arena *arena = &gate->arena;

    *run = (oa_run){.dim = problem->dim,
                    .stride = oa_stride(problem->dim),
                    .objectives = problem->objectives,
                    .constraints = oa_constraint_count(problem),
                    .variables = problem->variables,
                    .budget = gate->job->budget};
    describe_box(gate);
    for (size_t first = 0; first < run->dim; first += OA_LANES)
        note_discrete_group(gate, first);
    gate->kernels = kernels[oa_current_isa()];
    gate->kernels->warm_up();
    oa_seed_generator(&gate->generator, gate->job->seed);
    if (gate->job->start)
        oa_plant_start(gate);

    gate->decoded = gate->discrete_count ? OA_NEW(arena, double, OA_CHUNK * run->stride) : NULL;
    gate->f = OA_NEW(arena, double, OA_CHUNK * run->objectives);
    gate->g =
        run->constraints ? OA_NEW(arena, double, OA_CHUNK * run->constraints + OA_LANES) : NULL;
    gate->feasible_point =
        run->constraints && !problem->evaluate ? OA_NEW(arena, double, run->dim) : NULL;
    gate->feasible_violation = NAN;
    gate->scratch = oa_new_scratch(arena, problem, gate->job->seed);
    gate->keeper = oa_milestone_keeper_new(gate->job);
    gate->sampler.due = gate->job->samples_diversity ? 0 : UINT64_MAX;

    /* This stands if no point ever gives finite values. */
    gate->result = (oa_result){.seed = gate->job->seed,
                               .best = INFINITY,
                               .violation = INFINITY,
                               .x = OA_NEW(arena, double, run->dim),
                               .dim = run->dim};
    for (size_t j = 0; j < run->dim; j++)
        gate->result.x[j] = NAN;
    gate->ranked_violation = INFINITY;
    gate->worst_feasible = -INFINITY;
}

static void settle(oa_run *run)
{
    if (run->spent.evals == 0 && run->spent.constraint_evals == 0)
        oa_give_up(run, "it ended without evaluating any point");
    if (run->objectives > 1)
        oa_settle_front(oa_gate_of(run));
}

static double thread_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

bool oa_gate_step(oa_gate *gate, void (*step)(oa_run *run))
{
    if (gate->failed)
        return false;
    if (setjmp(gate->escape))
        gate->failed = true;
    else
        step(&gate->run);
    return !gate->failed;
}

void oa_gate_open(oa_gate *gate, const oa_job *job, oa_error *error)
{
    *gate = (oa_gate){.job = job, .error = error, .start_seconds = thread_seconds()};
    gate->arena.escape = &gate->escape;
    oa_error_set(error, OA_FAILED, "out of memory; try a smaller population");
    oa_gate_step(gate, set_up);
}

bool oa_gate_close(oa_gate *gate, oa_arena *arena, oa_result *result)
{
    const bool done = oa_gate_step(gate, settle);
    if (done) {
        *result = gate->result;
        result->spent = gate->run.spent;
        result->seconds = thread_seconds() - gate->start_seconds;
        result->x = oa_arena_copy(arena, result->x, result->dim, sizeof *result->x);
        result->trace =
            oa_arena_copy(arena, result->trace, result->trace_length, sizeof *result->trace);
        result->milestones = oa_arena_copy(arena, result->milestones, result->milestone_count,
                                           sizeof *result->milestones);
        result->diversity = oa_arena_copy(arena, result->diversity, result->diversity_count,
                                          sizeof *result->diversity);
        result->front = oa_arena_copy(arena, result->front, result->front_size,
                                      (gate->run.objectives + result->dim) * sizeof *result->front);
    }
    if (gate->job->problem->release && gate->scratch)
        gate->job->problem->release(gate->scratch);
    oa_arena_free(&gate->arena);
    return done;
}

bool oa_execute(oa_arena *arena, const oa_job *job, oa_result *result, oa_error *error)
{
    oa_gate gate;
    oa_gate_open(&gate, job, error);
    oa_gate_step(&gate, job->method->algorithm->optimise);
    return oa_gate_close(&gate, arena, result);
}
