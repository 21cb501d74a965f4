/* Milestones and the stop at a target, against a record of every evaluation. */
#include "engine/milestones.h"

#include "harness/registry.h"
#include "harness/store/curve.h"
#include "t/engine.h"

enum { BUDGET = 12345 };

typedef struct {
    double best[BUDGET + 1]; /* after so many evaluations */
    size_t count;
} record;

static void note(void *observer, const oa_run *run, const oa_population *batch)
{
    record *all = observer;
    (void)run;
    for (size_t i = 0; i < batch->size; i++, all->count++)
        all->best[all->count + 1] = fmin(
            all->best[all->count], batch->scores[i].feasible ? batch->scores[i].cost : INFINITY);
}

static oa_result recorded(oa_arena *arena, const char *algorithm, const char *problem,
                          double stop_error, record *all)
{
    *all = (record){{INFINITY}};
    return result_of(arena, (oa_job){method_of(arena, algorithm),
                                     problem_of(arena, problem),
                                     {.evals = BUDGET},
                                     .seed = 5,
                                     .stop_error = stop_error,
                                     .observe = note,
                                     .observer = all});
}

static double first_at_most(const record *all, double optimum, double target)
{
    for (size_t evals = 1; evals <= all->count; evals++)
        if (all->best[evals] - optimum <= target)
            return (double)evals;
    return INFINITY;
}

/* How many targets and checkpoints the curve has wrong. */
static size_t misreadings(oa_curve curve, const record *all, const oa_problem *problem)
{
    size_t wrong = 0;
    for (size_t j = 0; j < OA_TARGETS; j++)
        wrong += oa_first_hit(curve, problem->best_f, oa_target(j)) !=
                 first_at_most(all, problem->best_f, oa_target(j));
    for (oa_schedule s = 0; s < OA_SCHEDULES; s++) {
        const oa_checkpoints list = oa_official_checkpoints(s, BUDGET, problem->dim);
        for (size_t j = 0; j < list.count; j++)
            wrong += oa_best_after(curve, (double)list.evals[j]) != all->best[list.evals[j]];
    }
    return wrong;
}

static void test_exactness(oa_arena *arena, record *all, const char *algorithm, const char *spec)
{
    const oa_result run = recorded(arena, algorithm, spec, 0, all);
    const oa_problem *problem = problem_of(arena, spec);
    ok(misreadings(oa_run_curve(arena, &run), all, problem) == 0,
       "%s on %s: every first hit and checkpoint is exact", algorithm, spec);
    ok(misreadings((oa_curve){run.trace, run.trace_length}, all, problem) > 0,
       "  which the trace alone is not");
}

static void test_stop(oa_arena *arena, record *all, const char *spec, double error)
{
    size_t stopped = 0, wrong = 0;
    for (size_t i = 0; oa_algorithm_at(i); i++) {
        const char *id = oa_algorithm_at(i)->id;
        oa_error refusal;
        if (!oa_check_pairing(method_of(arena, id), problem_of(arena, spec), &refusal))
            continue;
        const oa_result run = recorded(arena, id, spec, error, all);
        const double hit = first_at_most(all, problem_of(arena, spec)->best_f, error);
        stopped += isfinite(hit);
        if (isfinite(hit) && ((double)run.spent.evals != hit || all->count != run.spent.evals))
            wrong += (size_t)printf("# %s went on after evaluation %g\n", id, hit) > 0;
    }
    ok(stopped > 20 && wrong == 0, "on %s, %zu algorithms end at the very evaluation that hits",
       spec, stopped);
}

int main(void)
{
    oa_arena arena = {0};
    record *all = OA_NEW(&arena, record, 1);

    double worst = 0;
    for (size_t j = 0; j < OA_TARGETS; j++)
        worst = fmax(worst, fabs(oa_target(j) / pow(10, 2 - (double)j / 5) - 1));
    ok(worst < 1e-14 && oa_target(OA_TARGETS - 1) == 1e-8, "the targets are 10^(2 - j/5)");

    const oa_checkpoints ten = oa_official_checkpoints(OA_POWER_SCHEDULE, 200000, 10),
                         twenty = oa_official_checkpoints(OA_POWER_SCHEDULE, 1000000, 20),
                         shares = oa_official_checkpoints(OA_PERCENT_SCHEDULE, 300000, 30);
    ok(ten.evals[0] == 200 && ten.evals[1] == 316 && ten.evals[2] == 502 && ten.evals[5] == 2000 &&
           ten.evals[15] == 200000 && twenty.evals[0] == 125 && twenty.evals[1] == 227 &&
           twenty.evals[2] == 414 && twenty.evals[10] == 50000,
       "the checkpoints of CEC 2022 are those of its report");
    ok(shares.count == 14 && shares.evals[3] == 15000 && shares.evals[13] == 300000,
       "so are those of CEC 2017");

    test_exactness(&arena, all, "de", "sphere:dim=7");
    test_exactness(&arena, all, "cma-es", "trid:dim=6");
    test_exactness(&arena, all, "pso", "welded-beam");
    test_stop(&arena, all, "goldstein-price", 0.1);
    test_stop(&arena, all, "three-bar-truss", 1);
    oa_arena_free(&arena);
    return done_testing();
}
