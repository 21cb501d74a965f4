/* The minima of the CEC suites, with the official data and with seeded stand-ins. */
#include "t/engine.h"
#include "testfuncs/cec/data.h"

/* Functions that do not exist in the dimension are left out; returns how many hold. */
static size_t minima_that_hold(int year, const char *parameters)
{
    static const double of_2022[] = {300,  400,  600,  800,  900,  1800,
                                     2000, 2200, 2300, 2400, 2600, 2700};
    size_t count = 0;
    for (size_t k = 1; k <= (year == 2022 ? OA_COUNT(of_2022) : OA_CEC_MOST_FUNCTIONS); k++) {
        oa_arena arena = {0};
        oa_error error;
        const double minimum = year == 2022 ? of_2022[k - 1] : 100 * (double)k;
        const oa_problem *problem = oa_find_problem(
            &arena, oa_format(&arena, "cec%d/F%zu:%s", year, k, parameters), &error);
        count += problem && problem->best_f == minimum &&
                 fabs(value_at(&arena, problem, problem->best_x) - minimum) < 1e-9;
        oa_arena_free(&arena);
    }
    return count;
}

static void test_suite(oa_arena *arena, const oa_cec_suite *suite, size_t functions, size_t hybrids)
{
    const int year = suite->year;
    ok(minima_that_hold(year, year == 2022 ? "instance=2:dim=20" : "instance=2:dim=50") ==
           functions,
       "CEC %d: seeded instances have the official minima", year);
    if (!oa_cec_folder(arena, suite)) {
        skip("the official data", oa_format(arena, "see make cec%d-data", year));
        return;
    }
    for (const size_t *dim = suite->dims; *dim; dim++)
        ok(minima_that_hold(year, oa_format(arena, "dim=%zu", *dim)) ==
               functions - (*dim == 2 ? hybrids : 0),
           "  so has the official data in %zu dimensions", *dim);
}

static void test_instances(oa_arena *arena)
{
    const oa_problem *one = problem_of(arena, "cec2017/F5:instance=1");
    const double *o = one->best_x;
    ok(problem_of(arena, "cec2014/F5:instance=1")->best_x[0] != o[0],
       "each year has its own instances");
    ok(problem_of(arena, "cec2017/F5:instance=2")->best_x[0] != o[0],
       "another instance has another optimum");

    /* Near its optimum Rastrigin is (1 + 20 pi^2) |z|^2, and a rotation keeps lengths. */
    double *x = oa_arena_copy(arena, o, one->dim, sizeof *x);
    x[0] += 3e-3, x[17] -= 4e-3;
    near((value_at(arena, one, x) - 500) / ((1 + 20 * OA_PI * OA_PI) * oa_square(0.0512 * 5e-3)), 1,
         1e-5, "an instance's matrix is a rotation");
}

int main(void)
{
    oa_arena arena = {0};
    test_instances(&arena);
    test_suite(&arena, &oa_cec2014, 30, 8);
    test_suite(&arena, &oa_cec2017, 30, 12);
    test_suite(&arena, &oa_cec2022, 12, 3);
    if (oa_cec_folder(&arena, &oa_cec2014))
        near(value_at(&arena, problem_of(&arena, "cec2014/F27:dim=10"), (double[10]){0}), 2900,
             1e-9, "the centre of CEC 2014's compositions has an error of 200");
    oa_arena_free(&arena);
    return done_testing();
}
