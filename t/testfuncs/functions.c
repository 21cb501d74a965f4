/* Test functions against values worked out from their formulas, and their published minima. */
#include "t/engine.h"

#define PI OA_PI

static void test_values(oa_arena *arena)
{
    const struct {
        const char *spec;
        double x[4], f;
    } cases[] = {
        {"sphere:dim=3", {1, -2, 3}, 14},
        {"sum-squares:dim=3", {1, -2, 3}, 1 + 8 + 27},
        {"trid:dim=3", {1, -2, 3}, 13 + 8},
        {"zakharov:dim=3", {1, -2, 3}, 14 + 9 + 81},
        {"schwefel-1.2:dim=3", {1, -2, 3}, 1 + 1 + 4},
        {"schwefel-1.2.rao:dim=3", {1, -2, 3}, 1 + 25 + 196},
        {"rosenbrock:dim=3", {1, -2, 3}, 900 + 100 + 9},
        {"dixon-price:dim=3", {1, -2, 3}, 2 * 49 + 3 * 400},
        {"rastrigin:dim=3", {0.5, 1, 0.25}, 20.25 + 1 + 10.0625},
        {"ackley:dim=2", {0.5, -0.5}, 20 - 20 * exp(-0.1) + exp(1) - exp(-1)},
        {"griewank:dim=2", {PI, PI * sqrt(2) / 3}, 11 * PI * PI / 36000 + 1.5},
        {"schwefel:dim=2", {100, -4}, 2 * 418.98288727243 - 100 * sin(10) + 4 * sin(2)},
        {"michalewicz:dim=2", {PI / 2, PI / 2}, -1.0 / 1024 - 1},
        {"perm", {0, 0, 0, 0}, 12 * 12 + 32 * 32 + 102 * 102 + 356 * 356},
        {"penalized-2:dim=2",
         {0.5, 7.25},
         0.1 * (1 + 0.25 * 1.5 + 39.0625 * 2) + 100 * pow(2.25, 4)},
        {"schwefel-2.22:dim=3", {1, -2, 3}, 12},
        {"exponential:dim=2", {1, -1}, -exp(-1)},
        {"ridge:dim=3", {1, 0, 32}, 1 + 2 * 2},
        {"step.geo:dim=2", {0.25, -2}, 0.5625 + 2.25},
        {"griewank.shifted:dim=1", {100 + PI}, PI * PI / 4000 + 2},
        {"penalized-1:dim=2", {1, 13}, PI / 2 * (10 + 0.25 * 11 + 12.25) + 8100},
        {"levy-13", {0.5, 0.25}, 1 + 0.25 * 1.5 + 0.5625 * 2},
        {"schaffer", {3, 4}, 0.5 + (sin(5) * sin(5) - 0.5) / (1.025 * 1.025)},
        {"drop-wave", {3, 4}, -(1 + cos(60)) / 14.5},
        {"salomon:dim=2", {1.5, 2}, 2.25},
        {"happy-cat:dim=2", {3, 3}, 2 + 7.5 + 0.5},
        {"qing:dim=3", {1, -2, 3}, 4 + 36},
        {"periodic:dim=2", {1, 0}, 1 + sin(1) * sin(1) - 0.1 / exp(1)},
        {"yang-4:dim=2", {0, -4}, (sin(4) * sin(4) - exp(-16)) * exp(-sin(2) * sin(2))},
        {"three-hump-camel", {1, 2}, 0.95 + 1.0 / 6 + 6},
        {"egg-holder", {16, -30}, -17 * sin(5) - 16 * sin(1)},
        {"himmelblau", {1, 2}, 64 + 4},
        {"beale", {1, 2}, 6.25 + 27.5625 + 92.640625},
        {"easom", {PI, PI + 1}, -cos(1) / exp(1)},
        {"matyas", {1, 2}, 0.34},
        {"colville", {2, 3, -1, 0}, 100 + 1 + 4 + 90 + 50.5 - 39.6},
        {"branin", {0, 0}, 56 - 1.25 / PI},
        {"bohachevsky-1", {1, 0.25}, 1.125 + 0.3 + 0.4 + 0.7},
        {"bohachevsky-2", {1, 0.125}, 1.03125 + 0.3},
        {"bohachevsky-3", {0.5, 0.125}, 0.28125},
        {"booth", {0, 0}, 74},
        {"goldstein-price", {1.8, 0.2}, 84}, /* a local minimum that its authors list */
    };
    for (size_t i = 0; i < OA_COUNT(cases); i++)
        near(value_at(arena, problem_of(arena, cases[i].spec), cases[i].x), cases[i].f,
             1e-12 * fabs(cases[i].f), "%s gives %g", cases[i].spec, cases[i].f);
    near(value_at(arena, problem_of(arena, "foxholes"), (double[]){-16, -32}), 1 / 0.502, 1e-5,
         "the second foxhole is 1 / (1/500 + 1/2) deep");
}

static void test_rao25(oa_arena *arena)
{
    static const struct {
        size_t dim;
        double upper, minimum;
    } table[] = {
        {30, 100, 0},
        {30, 10, 0},
        {2, 4.5, 0},
        {2, 100, -1},
        {2, 10, 0},
        {4, 10, 0},
        {6, 36, -50},
        {10, 100, -210},
        {10, 10, 0},
        {30, 100, 0},
        {30, 30, 0},
        {30, 10, 0},
        {2, 10, 0.3978873577},
        {2, 100, 0},
        {2, 100, 0},
        {2, 100, 0},
        {2, 10, 0},
        {2, PI, -1.8013034101},
        {5, PI, -4.6876581791},
        {2, 2, 3},
        {4, 4, 0},
        {30, 32, 0},
        {2, 65.536, 0.9980038378},
        {3, 1, -3.8627821478},
        {30, 50, 0},
    };
    for (size_t i = 0; i < OA_COUNT(table); i++) {
        const oa_problem *problem = problem_of(arena, oa_format(arena, "rao25/F%zu", i + 1));
        ok(problem->dim == table[i].dim && problem->variables[0].upper == table[i].upper &&
               fabs(value_at(arena, problem, problem->best_x) - table[i].minimum) < 1e-10,
           "rao25/F%zu has the dimension, box and minimum of Rao and Pawar's Table 35", i + 1);
    }
}

static void test_parameters(oa_arena *arena)
{
    const oa_problem *shifted = problem_of(arena, "sphere:dim=2:shift=4");
    const double *o = shifted->best_x;
    near(value_at(arena, shifted, (double[]){0, 0}), o[0] * o[0] + o[1] * o[1], 0,
         "a shift translates the function");
    ok(o[0] != 0 && o[0] != problem_of(arena, "sphere:dim=2:shift=5")->best_x[0],
       "its seed decides where to");
    ok(!problem_of(arena, "sphere:lower=1")->has_best,
       "a box without the minimiser has no known minimum");
    is_text(problem_of(arena, "sphere:upper=100:dim=30")->id, problem_of(arena, "rao25/F1")->id,
            "one problem has one id, however it is named");
}

int main(void)
{
    oa_arena arena = {0};
    test_values(&arena);
    test_rao25(&arena);
    test_parameters(&arena);
    oa_arena_free(&arena);
    return done_testing();
}
