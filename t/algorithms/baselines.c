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

int main(void)
{
    oa_arena arena = {0};
    test_de(&arena);
    test_walls(&arena);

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
