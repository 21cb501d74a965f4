/* FEPSO's guarantees, watched from the problem's side, and the results of Hasanoğlu (2019). */
#include "t/engine.h"

typedef struct {
    const oa_problem *inner;
    uint64_t objective_calls, infeasible_calls;
} spy;

static void spied_constraints(const double *x, size_t dim, double *g, const void *data)
{
    const oa_problem *inner = ((const spy *)data)->inner;
    inner->constraints(x, dim, g, inner->data);
}

static void spied_objective(const double *x, size_t dim, double *f, const void *data)
{
    spy *self = (spy *)data;
    double g[100];
    spied_constraints(x, dim, g, data);
    self->objective_calls++;
    self->infeasible_calls += oa_measure_violation(self->inner, g).largest > 0;
    self->inner->objective(x, dim, f, self->inner->data);
}

static spy spied_run(oa_arena *arena, const char *algorithm, const char *problem)
{
    spy self = {problem_of(arena, problem)};
    oa_problem record = *self.inner;
    record.objective = spied_objective;
    record.constraints = spied_constraints;
    record.data = &self;
    record.params = NULL;
    record.setup = NULL;
    result_of(arena, (oa_job){method_of(arena, algorithm),
                              problem_from(arena, record),
                              {.iterations = 150},
                              .seed = 1});
    return self;
}

static void test_objective_calls(oa_arena *arena)
{
    static const char *const pairs[][2] = {{"fepso", "four-stage-gear.mv"},
                                           {"fepso:pop=30", "heat-pipe"},
                                           {"fepso:pop=30", "tension-spring"},
                                           {"mofepso:pop=30", "srn"}};
    for (size_t i = 0; i < OA_COUNT(pairs); i++) {
        const spy seen = spied_run(arena, pairs[i][0], pairs[i][1]);
        ok(seen.objective_calls > 0 && seen.infeasible_calls == 0,
           "%s evaluates the objective of %s at feasible points only", pairs[i][0], pairs[i][1]);
    }
    ok(spied_run(arena, "pso", "tension-spring").infeasible_calls > 0, "which plain PSO does not");
}

enum { SWARM = 20, FACES = 20 };

typedef struct {
    bool met[SWARM][FACES];
    size_t lost, gained, strata;
} ledger;

static void keep_ledger(void *observer, const oa_run *run, const oa_population *shown,
                        const oa_population *answer)
{
    ledger *self = observer;
    bool seen[SWARM] = {false};
    (void)answer;
    for (size_t i = 0; i < SWARM; i++) {
        const double *x = oa_coords(oa_row(shown, i));
        for (size_t k = 0; k < FACES; k++) {
            const bool met = (k % 2 ? x[k / 2] : -x[k / 2]) <= 0.1;
            self->lost += self->met[i][k] && !met;
            self->gained += !self->met[i][k] && met;
            self->met[i][k] = met;
        }
        if (run->spent.iterations == 0) {
            self->strata += !seen[(size_t)((x[3] + 1) / 2 * SWARM)];
            seen[(size_t)((x[3] + 1) / 2 * SWARM)] = true;
        }
    }
}

static void test_flight(oa_arena *arena)
{
    ledger book = {0};
    result_of(arena, (oa_job){method_of(arena, "fepso:pop=20"),
                              problem_of(arena, "hypercube"),
                              {.iterations = 100},
                              .seed = 1,
                              .follow = keep_ledger,
                              .observer = &book});
    ok(book.strata == SWARM, "the first swarm has a particle in each stratum of a variable");
    ok(book.lost == 0 && book.gained == (size_t)SWARM * FACES,
       "every particle comes to meet every constraint, and never loses one");
}

static oa_summary published_protocol(oa_arena *arena, const char *algorithm, const char *problem,
                                     uint64_t iterations, size_t runs)
{
    oa_job job = {
        method_of(arena, algorithm), problem_of(arena, problem), {.iterations = iterations}};
    double *values = OA_NEW(arena, double, runs);
    size_t feasible = 0;
    for (size_t r = 0; r < runs; r++) {
        job.seed = oa_run_seed(1, job.problem, r + 1);
        const oa_result run = result_of(arena, job);
        values[feasible] = run.best;
        feasible += run.feasible;
    }
    return oa_summarise(values, feasible);
}

static void test_published(oa_arena *arena)
{
    const oa_summary gear = published_protocol(arena, "fepso", "four-stage-gear", 500, 6);
    near(gear.count == 6 ? gear.mean : NAN, 38.056, 3 * 1.251 / sqrt(6),
         "Table 5.7: every gear train is feasible, with the mean 38.056");
    ok(published_protocol(arena, "fepso:sensitivity=all", "four-stage-gear", 500, 2).count == 0,
       "and none is without the sensitivity mask");
    near(published_protocol(arena, "fepso:pop=250", "heat-pipe", 150, 5).median, 0.181, 0.0005,
         "Table 6.3: the heat pipe weighs 0.181 kg");
    near(published_protocol(arena, "fepso:pop=50", "welded-beam", 500, 5).median, 1.724852, 1e-6,
         "Table 3.3: the welded beam costs 1.724852");
    near(summary_of(arena, "hpso", "welded-beam", 81000, 10).best, 1.724852, 1e-4,
         "and HPSO reaches that too");
}

/* Neither has a published figure that could be checked at its own settings. */
static void test_reconstructions(oa_arena *arena)
{
    static const char *const ids[] = {"dopso", "mi-lxpm"};
    const double best = 6059.714335;
    const double chance = summary_of(arena, "random", "pressure-vessel", 30000, 9).median;
    for (size_t i = 0; i < OA_COUNT(ids); i++)
        ok(summary_of(arena, ids[i], "pressure-vessel", 30000, 9).median - best <
               (chance - best) / 2,
           "%s halves the error of a random search on the mixed-integer vessel", ids[i]);
}

static void never_met(const double *x, size_t dim, double *g, const void *data)
{
    (void)data;
    for (size_t k = 0; k < 2 * dim; k++)
        g[k] = 2 + x[0];
}

static void test_stall(oa_arena *arena)
{
    oa_problem *problem = problem_of(arena, "hypercube:dim=2");
    problem->constraints = never_met;
    const oa_result run =
        result_of(arena, (oa_job){method_of(arena, "fepso:pop=5"), problem, {1000}, .seed = 1});
    ok(!run.feasible && run.spent.evals == 0 && run.spent.iterations == OA_MOST_IDLE_ITERATIONS,
       "a run that never reaches the objective still ends under a budget of evaluations");
}

int main(void)
{
    oa_arena arena = {0};
    test_objective_calls(&arena);
    test_flight(&arena);
    test_published(&arena);
    test_reconstructions(&arena);
    test_stall(&arena);
    oa_arena_free(&arena);
    return done_testing();
}
