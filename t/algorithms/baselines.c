/* The algorithms against published behaviour and closed forms. */
#include "t/engine.h"

/* Krink, Filipic, Fogel and Thomsen (2004), as Cassell's (2016) Table 11 quotes them. */
static void test_de(oa_arena *arena)
{
    near(summary_of(arena, "de:cr=0.8:crossover=exp", "rastrigin:dim=50", 500000, 3).worst, 0,
         1e-12, "DE with exponential crossover solves Rastrigin in 50 dimensions");
    ok(summary_of(arena, "de:cr=0.8", "rastrigin:dim=50", 500000, 3).best > 10,
       "with binomial crossover it does not");
}

static size_t runs_solved(oa_arena *arena, const char *algorithm, const char *problem)
{
    const double *values = best_values(arena, algorithm, problem, 200000, 20);
    size_t solved = 0;
    for (size_t i = 0; i < 20; i++)
        solved += values[i] < 1e-8;
    return solved;
}

/* With the penalty, separate ports solved 16 and 14 of these 20 runs. At those rates, fewer than
 * 10 has a chance below 2%. Mirrored, Hansen's own programs solve none. */
static void test_walls(oa_arena *arena)
{
    static const char *const algorithms[] = {"cma-es:walls=penalty", "bipop-cma-es", "cma-es"};
    for (size_t a = 0; a < OA_COUNT(algorithms); a++) {
        const size_t solved = runs_solved(arena, algorithms[a], "rastrigin:dim=10:shift=1");
        ok_unless(oa_same(algorithms[a], "cma-es") ? "it mirrors at the walls" : NULL, solved >= 10,
                  "%s solves most runs of a shifted Rastrigin function: %zu of 20", algorithms[a],
                  solved);
    }
}

/* MATLAB's documented example of fminsearch, which ends after 159 evaluations. */
static void test_simplex(oa_arena *arena)
{
    const char *simplex = "nelder-mead:start=-1.2/1", *valley = "rosenbrock:dim=2";
    near(best_values(arena, simplex, valley, 159, 1)[0], 8.17766e-10, 5e-16,
         "Nelder-Mead takes Rosenbrock's function from (-1.2, 1) to fminsearch's 8.17766e-10");
    near(summary_of(arena, "nelder-mead", "rastrigin:dim=2:shift=1", 50000, 10).median, 0, 1e-8,
         "and its restarts solve Rastrigin's in two variables");
}

static void test_ants(oa_arena *arena)
{
    const char *bowl = "sphere:dim=10:lower=-3:upper=7";
    ok(summary_of(arena, "aco", bowl, 1688, 21).median > 1e-10 &&
           summary_of(arena, "aco", bowl, 2060, 21).median < 1e-10,
       "ACO takes the sphere to 1e-10 within the 1,688 to 2,060 evaluations of a separate port");
    ok_unless("the axes are not rotated; the figure is recalled",
              summary_of(arena, "aco", bowl, 1507, 21).median < 1e-10,
              "and within the 1,507 of Socha and Dorigo");
}

static void squares(const double *x, size_t dim, double *f, const void *data)
{
    (void)data;
    *f = 0;
    for (size_t j = 0; j < dim; j++)
        *f += x[j] * x[j];
}

/* The example of Kaveh and Farhoudi, as recalled, against the figures of a separate port. */
static void test_dolphins(oa_arena *arena)
{
    enum { RUNS = 200 };
    const oa_variable whole = {.lower = -20, .upper = 20, .kind = OA_INTEGER};
    const oa_variable box[] = {whole, whole, whole, whole};
    oa_job job = {
        method_of(arena, "dolphin"),
        problem_from(
            arena,
            (oa_problem){.id = "squares", .dim = 4, .variables = box, .objective = squares})};
    double short_runs[RUNS], solved = 0;

    for (job.seed = 0; job.seed < RUNS; job.seed++) {
        job.budget.evals = 240;
        short_runs[job.seed] = result_of(arena, job).best;
        job.budget.evals = 900;
        solved += result_of(arena, job).best == 0;
    }
    near(oa_summarise(short_runs, RUNS).median, 2, 1,
         "dolphins reach a median of 2 on four integers in 8 loops");
    near(solved / RUNS, 0.9, 3 * sqrt(0.9 * 0.1 / 20),
         "and the optimum in 18 runs of 20 in 30 loops: %.0f%%", 100 * solved / RUNS);
}

int main(void)
{
    oa_arena arena = {0};
    test_de(&arena);
    test_walls(&arena);
    test_simplex(&arena);
    test_ants(&arena);
    test_dolphins(&arena);

    /* Mohammadi-Balani et al. (2021), Table 5: a mean of 8.0e-77, on a run that gains an order of
     * magnitude every 13 iterations. */
    near(log10(summary_of(&arena, "gwo:pop=50", "sphere", 50050, 30).mean), -76.1, 2,
         "GWO takes the sphere to about 1e-76 in 1,000 iterations");

    near(summary_of(&arena, "pso", "sphere:shift=1", 50000, 10).median, 0, 1e-8,
         "constricted PSO finds the sphere's minimum");
    ok(best_values(&arena, "pso:vmax=0", "sphere", 5000, 1)[0] ==
           best_values(&arena, "pso", "sphere", 50, 1)[0],
       "a swarm with a speed limit of 0 stays where it started");

    /* The least of n uniform |x| on [0, 1] has E x^2 = 2 / ((n + 1) (n + 2)). */
    const oa_summary sampled =
        summary_of(&arena, "random", "sphere:dim=1:lower=-1:upper=1", 10, 2000);
    near(sampled.mean, 2.0 / (11 * 12), 4 * sampled.sd / sqrt(2000),
         "random search has its closed-form mean");

    ok(best_values(&arena, "rao-2", "michalewicz", 2000, 1)[0] ==
               best_values(&arena, "rao-3", "michalewicz", 2000, 1)[0] &&
           best_values(&arena, "rao-2", "sphere", 2000, 1)[0] !=
               best_values(&arena, "rao-3", "sphere", 2000, 1)[0],
       "Rao-2 and Rao-3 are one algorithm exactly where no value is negative");

    oa_arena_free(&arena);
    return done_testing();
}
